#include "core/layout/treemap/block.h"

#include <numeric>

namespace inlay::treemap {

std::vector<double> sumsFrom(std::span<const double> sizes) {
    std::vector<double> sums(sizes.size() + 1);
    std::partial_sum(sizes.rbegin(), sizes.rend(), sums.rbegin() + 1);
    return sums;
}

Box cutBlock(Box& free, BlockSide side, double taken, double left) {
    const auto start = isColumn(side) ? &Box::x : &Box::y;
    const auto extent = isColumn(side) ? &Box::w : &Box::h;
    Box block = free;
    block.*extent *= taken / (taken + left);
    free.*extent *= left / (taken + left);
    if (side < BlockSide::RightDown)
        free.*start += block.*extent;
    else
        block.*start += free.*extent;
    return block;
}

void stack(std::span<const double> sizes, double sum, const Box& block, BlockSide side,
           std::span<Box> cells) {
    const bool column = isColumn(side);
    const bool backward = (static_cast<int>(side) & 1) != 0;
    const double length = column ? block.h : block.w;
    const double scale = length / sum;
    double passed = 0;
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const double share = sizes[i] * scale;
        const double offset = backward ? length - passed - share : passed;
        cells[i] = column ? Box{block.x, block.y + offset, block.w, share}
                          : Box{block.x + offset, block.y, share, block.h};
        passed += share;
    }
}

} // namespace inlay::treemap
