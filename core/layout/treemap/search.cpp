#include "core/layout/treemap/search.h"

#include "core/layout/treemap/functions.h"
#include "core/layout/treemap/tuning.h"

#include <array>

// Dynamic programming. Once some items are placed, only the shape of the free space matters to the others.
// So for each count of items and each narrow range of shapes, the cheapest way there is kept.

namespace inlay::treemap {
namespace {

struct Way {
    double cost = std::numeric_limits<double>::infinity();
    double shape = 1; ///< of the free space
    const Way* before = nullptr;
    std::size_t count = 0; ///< of the last block
    BlockSide side = BlockSide::LeftDown;
};
using Ways = std::array<Way, tuning::shapeRanges>;

std::size_t rangeOf(double shape) {
    const double range = std::log2(shape) * tuning::rangesPerDoubling + tuning::shapeRanges / 2.0;
    return range > 0 ? static_cast<std::size_t>(std::min(range, tuning::shapeRanges - 1.0)) : 0;
}

class Search {
public:
    Search(const Run& run, const CellCost& cost)
        : run_(run), cost_(cost), first_(run.next), ways_(run.sizes.size() - first_ + 1) {
        ways_.front().front() = {0, run.free.w / run.free.h};
        for (std::size_t item = first_; item < run.sizes.size(); ++item) {
            Ways& ways = ways_[item - first_];
            std::ranges::partial_sort(ways, ways.begin() + tuning::beamWidth, {}, &Way::cost);
            for (std::size_t i = 0; i < tuning::beamWidth && std::isfinite(ways[i].cost); ++i) {
                extend(ways[i], item, BlockSide::LeftDown);
                extend(ways[i], item, BlockSide::TopRight);
            }
        }
    }

    /// The cheapest way's blocks, in order. None if sizes are so extreme that every cost overflows.
    std::vector<Way> blocks() const {
        std::vector<Way> blocks;
        for (const Way* way = &ways_.back().front(); way->before != nullptr; way = way->before)
            blocks.push_back(*way);
        std::ranges::reverse(blocks);
        return blocks;
    }

private:
    void extend(const Way& way, std::size_t item, BlockSide side) {
        const double flatness = isColumn(side) ? way.shape : 1 / way.shape;
        Block block{item, run_.sums[item] / flatness};
        std::size_t squarest = 0;
        for (std::size_t end = item + 1; end <= run_.sizes.size(); ++end) {
            block.add(run_.sizes[end - 1]);
            // The block's middle item is square when the block has about squarify's count.
            const double ripeness = std::sqrt(block.squareSize() / run_.sizes[item + block.count / 2]);
            if (ripeness < tuning::shortestShare && end + 2 < run_.sizes.size() && block.count > 2)
                continue;
            if (squarest == 0 && ripeness >= 1)
                squarest = block.count;
            if (squarest > 0 && block.count > squarest / tuning::shortestShare + 1)
                break;
            offer(way, block, side);
        }
    }

    void offer(const Way& way, const Block& block, BlockSide side) {
        const std::size_t end = block.first + block.count;
        const double kept = run_.sums[end] / run_.sums[block.first];
        const double shape = isColumn(side) ? way.shape * kept : way.shape / kept;
        Way& rival = ways_[end - first_][end == run_.sizes.size() ? 0 : rangeOf(shape)];
        const double square = block.squareSize();
        double cost = way.cost;
        for (std::size_t i = block.first; i < end && cost < rival.cost; ++i)
            cost += cost_(i, isColumn(side) ? square / run_.sizes[i] : run_.sizes[i] / square);
        if (cost < rival.cost)
            rival = {cost, shape, &way, block.count, side};
    }

    const Run& run_;
    const CellCost& cost_;
    std::size_t first_;
    std::vector<Ways> ways_;
};

void placeBlock(Run& run, std::size_t count, BlockSide side, std::span<Box> cells) {
    Block block = run.openBlock(side);
    const auto items = run.sizes.subspan(run.next, count);
    for (const double size : items)
        block.add(size);
    run.next += count;
    const Box room = cutBlock(run.free, side, block.sum, run.sums[run.next]);
    stack(items, block.sum, room, side, cells.subspan(block.first, count));
}

void squarifyUntil(Run& run, std::size_t left, std::span<Box> cells) {
    while (run.sizes.size() - run.next > left) {
        const BlockSide side = alongShortSide(run.free.size());
        placeBlock(run, fillBlock(run, side, functionOf(Score::WorstAspect)).count, side, cells);
    }
}

} // namespace

void searchPaving(std::span<const double> sizes, const Box& box, const CellCost& cost, std::size_t searched,
                  std::span<Box> cells) {
    Run run(sizes, box, Score::WorstAspect);
    squarifyUntil(run, searched, cells);
    for (const Way& block : Search(run, cost).blocks())
        placeBlock(run, block.count, block.side, cells);
    squarifyUntil(run, 0, cells);
}

} // namespace inlay::treemap
