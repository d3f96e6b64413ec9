#pragma once

#include "core/layout/treemap/block.h"

// The three functions that make a tiling of the generic algorithm.

namespace inlay::treemap {

/// A list that is being paved.
struct Run {
    Run(std::span<const double> items, const Box& box, Score score);

    /// An empty block at the next item.
    Block openBlock(BlockSide side) const;

    std::span<const double> sizes;
    std::vector<double> sums; ///< see sumsFrom
    std::size_t pivot;        ///< past the end if the score has none
    std::size_t next = 0;     ///< the first item without a block
    Box free;
};

/// Lower is better.
using ScoreFunction = double (*)(const Run& run, const Block& block);
/// The next block's side.
using PhraseFunction = BlockSide (*)(const Run& run, BlockSide previous, ScoreFunction score);
/// How many of the block's first items are stacked. The others are paved again in the rest of it.
using RecurseFunction = std::size_t (*)(const Run& run, const Block& block);

ScoreFunction functionOf(Score score);
PhraseFunction functionOf(Phrase phrase);
RecurseFunction functionOf(Recurse recurse);

/// The next block, with items added for as long as its score gets no worse.
Block fillBlock(const Run& run, BlockSide side, ScoreFunction score);

} // namespace inlay::treemap
