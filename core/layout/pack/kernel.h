#pragma once

#include <cstdint>

// The inner loops of the Voronoi diagram, vectorised for whichever processor runs them. A cell holds a
// distance above an owner, so the nearest owner is a plain minimum.

namespace inlay::pack::kernel {

inline constexpr int ownerBits = 16;
inline constexpr std::uint32_t ownerMask = (1U << ownerBits) - 1;
/// `findBorders` reads and writes up to this many values past the end of a row.
inline constexpr int overrun = 64;

/// Gives `owner` each cell of a block where its distance is the least so far.
void claim(std::uint32_t* cells, int cellStride, const std::uint16_t* distances, int distanceStride,
           int columns, int rows, std::uint32_t owner);

/// Lists the columns at which the owner differs from that in `beside` or, for even ones, from that in
/// `below`. Returns how many there are.
int findBorders(const std::uint32_t* row, const std::uint32_t* beside, const std::uint32_t* below,
                int columns, std::int32_t* found);

} // namespace inlay::pack::kernel
