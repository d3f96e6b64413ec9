#pragma once

#include <cstddef>

// The constants that steer treemaps. Tolerances and sample counts stay beside the code that they serve.

namespace inlay::treemap::tuning {

// The search for the best tiling.

inline constexpr int shapeRanges = 96;
inline constexpr double rangesPerDoubling = 16;
/// Of the ways to one count of items, only this many of the cheapest go on.
inline constexpr std::size_t beamWidth = 24;
/// Blocks are tried from this share of squarify's count of items to its inverse.
inline constexpr double shortestShare = 0.6;

// Which lists are searched, and what padding and headers may take.

/// The most items that are searched in one list, and in a whole tree.
inline constexpr std::size_t searchedInList = 200;
inline constexpr std::size_t searchedInTree = 12'000;
/// The most of a cell's width or height that padding takes, and of its height that a header takes.
inline constexpr double paddingShare = 0.4;
inline constexpr double headerShare = 0.4;

} // namespace inlay::treemap::tuning
