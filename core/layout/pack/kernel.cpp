#include "core/layout/pack/kernel.h"

#include <algorithm>
#include <array>
#include <bit>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/layout/pack/kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace inlay::pack::kernel::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void claimCells(std::uint32_t* cells, int cellStride, const std::uint16_t* distances, int distanceStride,
                int columns, int rows, std::uint32_t owner) {
    const hn::ScalableTag<std::uint32_t> wide;
    const hn::Rebind<std::uint16_t, decltype(wide)> narrow;
    const int lanes = static_cast<int>(hn::Lanes(wide));
    const auto owners = hn::Set(wide, owner);
    for (int row = 0; row < rows; ++row, cells += cellStride, distances += distanceStride) {
        int x = 0;
        for (; x + lanes <= columns; x += lanes) {
            const auto distance = hn::PromoteTo(wide, hn::LoadU(narrow, distances + x));
            const auto bid = hn::Or(hn::ShiftLeft<ownerBits>(distance), owners);
            hn::StoreU(hn::Min(bid, hn::LoadU(wide, cells + x)), wide, cells + x);
        }
        for (; x < columns; ++x)
            cells[x] = std::min(cells[x], std::uint32_t{distances[x]} << ownerBits | owner);
    }
}

int listBorders(const std::uint32_t* row, const std::uint32_t* beside, const std::uint32_t* below,
                int columns, std::int32_t* found) {
    const hn::CappedTag<std::uint32_t, 8> cell; // so that a mask is one byte
    const int lanes = static_cast<int>(hn::Lanes(cell));
    const auto owner = hn::Set(cell, ownerMask);
    auto odd = hn::And(hn::Iota(cell, 0), hn::Set(cell, 1));
    int count = 0;
    for (int start = 0; start < columns; start += overrun) {
        std::uint64_t borders = 0;
        for (int x = start; x < start + overrun; x += lanes, odd = hn::Xor(odd, hn::Set(cell, lanes % 2))) {
            const auto here = hn::LoadU(cell, row + x);
            const auto downward =
                hn::IfThenElseZero(hn::Eq(odd, hn::Zero(cell)), hn::Xor(here, hn::LoadU(cell, below + x)));
            const auto change = hn::Or(hn::Xor(here, hn::LoadU(cell, beside + x)), downward);
            std::array<std::uint8_t, 8> bits{};
            hn::StoreMaskBits(cell, hn::Ne(hn::And(change, owner), hn::Zero(cell)), bits.data());
            borders |= std::uint64_t{bits[0]} << (x - start);
        }
        for (; borders != 0; borders &= borders - 1)
            found[count++] = start + std::countr_zero(borders);
    }
    while (count > 0 && found[count - 1] >= columns)
        --count;
    return count;
}

} // namespace inlay::pack::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace inlay::pack::kernel {

HWY_EXPORT(claimCells);
HWY_EXPORT(listBorders);

void claim(std::uint32_t* cells, int cellStride, const std::uint16_t* distances, int distanceStride,
           int columns, int rows, std::uint32_t owner) {
    HWY_DYNAMIC_DISPATCH(claimCells)(cells, cellStride, distances, distanceStride, columns, rows, owner);
}

int findBorders(const std::uint32_t* row, const std::uint32_t* beside, const std::uint32_t* below,
                int columns, std::int32_t* found) {
    return HWY_DYNAMIC_DISPATCH(listBorders)(row, beside, below, columns, found);
}

} // namespace inlay::pack::kernel
#endif
