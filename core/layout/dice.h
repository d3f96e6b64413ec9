#pragma once

#include <cstdint>
#include <random>

namespace inlay {

/// The standard distributions differ between libraries, and one input must give one result.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : engine_(seed) {}

    /// From 0 to `count` - 1.
    int below(int count) { return static_cast<int>((engine_() * static_cast<std::uint64_t>(count)) >> 32); }
    /// Between 0 and 1, and neither.
    double fraction() { return (static_cast<double>(engine_()) + 0.5) / 0x1p32; }
    double between(double low, double high) { return low + (high - low) * fraction(); }

private:
    std::mt19937 engine_;
};

} // namespace inlay
