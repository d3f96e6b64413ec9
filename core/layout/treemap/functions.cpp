#include "core/layout/treemap/functions.h"

#include <array>

namespace inlay::treemap {
namespace {

/// Of equals, the one nearest the middle. In a long list the outer quarters are left out, because a sorted
/// one would otherwise take quadratic time.
std::size_t largestItem(std::span<const double> sizes) {
    constexpr std::size_t longList = 100;
    const std::size_t middle = sizes.size() / 2;
    const std::size_t reach = sizes.size() > longList ? middle / 2 : middle;
    std::size_t largest = middle;
    for (std::size_t step = 1; step <= reach; ++step) {
        for (const std::size_t i : {middle - step, middle + step}) {
            if (i < sizes.size() && sizes[i] > sizes[largest])
                largest = i;
        }
    }
    return largest;
}

std::size_t pivotOf(std::span<const double> sizes, std::span<const double> sums, Score score) {
    if (score == Score::PivotMiddle)
        return sizes.size() / 2;
    if (score == Score::PivotSize)
        return largestItem(sizes);
    if (score == Score::PivotSplit) {
        const auto inFirstHalf = [&](double sum) { return sum >= sums.front() / 2; };
        return std::ranges::partition_point(sums, inFirstHalf) - sums.begin() - 1;
    }
    return sizes.size();
}

double scoreAroundPivot(const Run& run, const Block& block) {
    if (block.first == run.pivot)
        return aspectOf(run.sizes[run.pivot], block.squareSize());
    return block.first < run.pivot && block.first + block.count > run.pivot ? 1 : 0;
}

BlockSide phraseSpiral(const Run& /*run*/, BlockSide previous, ScoreFunction /*score*/) {
    // Each block starts in the corner where the one before ended.
    constexpr std::array following{BlockSide::BottomRight, BlockSide::TopRight,   BlockSide::RightDown,
                                   BlockSide::LeftDown,    BlockSide::BottomLeft, BlockSide::TopLeft,
                                   BlockSide::RightUp,     BlockSide::LeftUp};
    return following.at(static_cast<std::size_t>(previous));
}

/// The other of the two sides that meet in the corner where the block started.
BlockSide crosswise(BlockSide side) {
    constexpr std::array other{BlockSide::TopRight,  BlockSide::BottomRight, BlockSide::LeftDown,
                               BlockSide::RightDown, BlockSide::TopLeft,     BlockSide::BottomLeft,
                               BlockSide::LeftUp,    BlockSide::RightUp};
    return other.at(static_cast<std::size_t>(side));
}

BlockSide phraseShortSide(const Run& run, BlockSide previous, ScoreFunction /*score*/) {
    return isColumn(previous) == isColumn(alongShortSide(run.free.size())) ? previous : crosswise(previous);
}

BlockSide phraseBestSide(const Run& run, BlockSide previous, ScoreFunction score) {
    const BlockSide other = crosswise(previous);
    const auto aspect = [&](BlockSide side) { return fillBlock(run, side, score).meanAspect(); };
    return aspect(other) < aspect(previous) ? other : previous;
}

std::size_t recurseAlways(const Run& run, const Block& block) {
    return block.first == run.pivot ? 1 : 0;
}

std::size_t recurseIntoSlivers(const Run& run, const Block& block) {
    constexpr double sliver = 3;
    return block.worstAspect() > sliver ? recurseAlways(run, block) : block.count;
}

} // namespace

Run::Run(std::span<const double> items, const Box& box, Score score)
    : sizes(items), sums(sumsFrom(items)), pivot(pivotOf(items, sums, score)), free(box) {}

Block Run::openBlock(BlockSide side) const {
    return {next, sums[next] * (isColumn(side) ? free.h / free.w : free.w / free.h)};
}

ScoreFunction functionOf(Score score) {
    switch (score) {
    case Score::WorstAspect:
        return [](const Run&, const Block& block) { return block.worstAspect(); };
    case Score::MeanAspect:
        return [](const Run&, const Block& block) { return block.meanAspect(); };
    case Score::SmallestAspect:
        return [](const Run&, const Block& block) { return aspectOf(block.smallest, block.squareSize()); };
    case Score::All:
        return [](const Run&, const Block&) { return 0.0; };
    case Score::One:
        return [](const Run&, const Block& block) { return static_cast<double>(block.count); };
    case Score::Half:
        return [](const Run& run, const Block& block) {
            return std::abs(block.sum - run.sums[block.first] / 2);
        };
    case Score::PivotMiddle:
    case Score::PivotSize:
    case Score::PivotSplit:
        break;
    }
    return scoreAroundPivot;
}

PhraseFunction functionOf(Phrase phrase) {
    switch (phrase) {
    case Phrase::Same:
        return [](const Run&, BlockSide previous, ScoreFunction) { return previous; };
    case Phrase::Zigzag:
        return [](const Run&, BlockSide previous, ScoreFunction) { return reversed(previous); };
    case Phrase::Spiral:
        return phraseSpiral;
    case Phrase::Spikes:
        return [](const Run&, BlockSide previous, ScoreFunction) { return crosswise(previous); };
    case Phrase::ShortSide:
        return phraseShortSide;
    case Phrase::BestSide:
        break;
    }
    return phraseBestSide;
}

RecurseFunction functionOf(Recurse recurse) {
    if (recurse == Recurse::Never)
        return [](const Run&, const Block& block) { return block.count; };
    return recurse == Recurse::Always ? recurseAlways : recurseIntoSlivers;
}

Block fillBlock(const Run& run, BlockSide side, ScoreFunction score) {
    Block block = run.openBlock(side);
    block.add(run.sizes[run.next]);
    double best = score(run, block);
    for (const double size : run.sizes.subspan(run.next + 1)) {
        Block larger = block;
        larger.add(size);
        const double now = score(run, larger);
        if (now > best)
            break;
        block = larger;
        best = now;
    }
    return block;
}

} // namespace inlay::treemap
