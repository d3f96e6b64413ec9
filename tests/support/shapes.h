#pragma once

#include "core/layout/content/problem.h"

#include <functional>
#include <random>

// Masks and layout problems made of simple figures.

namespace inlay::shapes {

/// Ink wherever `inside` holds for a cell's centre.
Mask drawn(Size size, const std::function<bool(Vec2)>& inside, double pitch = 1);
Mask block(Size size);
Mask disc(double diameter);
Mask ring(double diameter, double thickness);
/// Two walls and a roof, open at the bottom.
Mask arch(Size size, double thickness);
/// A blob with lobes or spikes.
Mask star(double diameter, std::mt19937& random, double pitch = 1);

/// An element centred in its cell.
content::Element inCell(const Mask& mask, const Box& cell, double margin = 10);
/// Rows of random heights, each of cells of random widths, with a star in each.
content::Problem randomGrid(int rows, int columns, unsigned seed, double firstRowScale = 1);

/// The exact distance between two masks' cells, the second moved by `shift`, found by trying every pair.
double exactDistance(const Mask& a, const Mask& b, Vec2 shift);

} // namespace inlay::shapes
