#pragma once

#include <array>
#include <cstddef>

namespace inlay {

/// How a page's size is shown and exported. Documents always hold CSS pixels.
enum class LengthUnit { Pixel, Millimetre, Inch };

/// As CSS spells them.
inline constexpr std::array lengthUnitNames{"px", "mm", "in"};

constexpr const char* nameOf(LengthUnit unit) {
    return lengthUnitNames.at(static_cast<std::size_t>(unit));
}

constexpr double pixelsPer(LengthUnit unit) {
    return unit == LengthUnit::Inch ? 96 : unit == LengthUnit::Millimetre ? 96 / 25.4 : 1;
}

} // namespace inlay
