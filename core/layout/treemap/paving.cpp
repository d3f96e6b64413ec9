#include "core/layout/treemap/paving.h"

#include "core/layout/treemap/functions.h"

#include <array>
#include <numeric>

namespace inlay::treemap {
namespace {

/// Past this, blocks are stacked. Only sizes that span dozens of powers of ten get there.
constexpr int deepestRecursion = 200;

BlockSide firstSide(Start start, Size size, int level) {
    if (start == Start::ShortSide)
        return alongShortSide(size);
    if (start == Start::Alternate)
        return level % 2 == 0 ? BlockSide::TopRight : BlockSide::LeftDown;
    return static_cast<BlockSide>(start);
}

/// Gives the first `count` items their share of `box`, and returns the rest of it.
Box stackFirst(std::span<const double> sizes, std::size_t count, Box box, BlockSide side,
               std::span<Box> cells) {
    const double taken = std::accumulate(sizes.begin(), sizes.begin() + count, 0.0);
    const double left = std::accumulate(sizes.begin() + count, sizes.end(), 0.0);
    const std::array<double, 2> shares{taken, left};
    std::array<Box, 2> parts;
    stack(shares, taken + left, box, side, parts);
    stack(sizes.first(count), taken, parts[0], side, cells);
    return parts[1];
}

void paveRun(std::span<const double> sizes, const Box& box, const Tiling& tiling, int level, int depth,
             std::span<Box> cells) {
    const ScoreFunction score = functionOf(tiling.score);
    const PhraseFunction phrase = functionOf(tiling.phrase);
    const RecurseFunction recurse = functionOf(tiling.recurse);

    Run run(sizes, box, tiling.score);
    BlockSide side = firstSide(tiling.start, box.size(), level + depth);
    while (true) {
        const Block block = fillBlock(run, side, score);
        const auto items = sizes.subspan(block.first, block.count);
        const auto own = cells.subspan(block.first, block.count);
        run.next += block.count;
        const Box room = cutBlock(run.free, side, block.sum, run.sums[run.next]);

        const std::size_t stacked = recurse(run, block);
        // Paving all of the items again would never end.
        const std::size_t again = block.count - stacked;
        if (again < 2 || again == sizes.size() || depth == deepestRecursion) {
            stack(items, block.sum, room, side, own);
        } else {
            const Box rest = stacked > 0 ? stackFirst(items, stacked, room, side, own) : room;
            paveRun(items.last(again), rest, tiling, level, depth + 1, own.last(again));
        }
        if (run.next == sizes.size())
            return;
        side = phrase(run, side, score);
    }
}

} // namespace

void pave(std::span<const double> sizes, const Box& box, const Tiling& tiling, int level,
          std::span<Box> cells) {
    if (!sizes.empty())
        paveRun(sizes, box, tiling, level, 0, cells);
}

} // namespace inlay::treemap
