#pragma once

#include "core/geometry/box.h"
#include "core/layout/treemap/tiling.h"

#include <limits>
#include <span>
#include <vector>

namespace inlay::treemap {

/// Whether the block lies on the left or the right.
constexpr bool isColumn(BlockSide side) {
    return (static_cast<int>(side) & 2) == 0;
}

/// The same side, with the items running the other way.
constexpr BlockSide reversed(BlockSide side) {
    return static_cast<BlockSide>(static_cast<int>(side) ^ 1);
}

constexpr BlockSide alongShortSide(Size free) {
    return free.w >= free.h ? BlockSide::LeftDown : BlockSide::TopRight;
}

/// How many times longer than wide, or the other way round.
constexpr double aspectOf(double a, double b) {
    return a > b ? a / b : b / a;
}

/// For each item, the sum of it and all after it, and a last 0. Subtracting from a total would lose the small
/// items beside a huge one.
std::vector<double> sumsFrom(std::span<const double> sizes);

/// Takes a block of size `taken` from `free`, which keeps the size `left`.
Box cutBlock(Box& free, BlockSide side, double taken, double left);

/// Shares `block` out among the items, whose sizes add up to `sum`.
void stack(std::span<const double> sizes, double sum, const Box& block, BlockSide side, std::span<Box> cells);

/// A block that is taking items.
struct Block {
    std::size_t first = 0;
    /// The square of its length, in the items' units of size.
    double lengthSquared = 0;

    std::size_t count = 0;
    double sum = 0;
    double sumOfInverses = 0;
    double smallest = std::numeric_limits<double>::infinity();
    double largest = 0;

    void add(double size) {
        ++count;
        sum += size;
        sumOfInverses += 1 / size;
        smallest = std::min(smallest, size);
        largest = std::max(largest, size);
    }
    /// The size that an item needs to be a square in it.
    double squareSize() const { return sum * sum / lengthSquared; }
    double worstAspect() const { return std::max(largest / squareSize(), squareSize() / smallest); }
    /// The mean of aspect + 1/aspect, which needs no pass over the items.
    double meanAspect() const { return (sum / squareSize() + squareSize() * sumOfInverses) / count; }
};

} // namespace inlay::treemap
