#pragma once

// The settings of the sequential treemap algorithm (Baudel and Broeksema). It cuts one block after another
// from the free space, and stacks a run of items in each.

namespace inlay::treemap {

/// The side of the free space that a block lies on, and the way its items run.
enum class BlockSide { LeftDown, LeftUp, TopRight, TopLeft, RightDown, RightUp, BottomRight, BottomLeft };

/// A block takes items for as long as this gets no worse.
enum class Score {
    WorstAspect,    ///< of its items
    MeanAspect,     ///< of its items
    SmallestAspect, ///< of its smallest item
    All,            ///< one block takes everything
    One,            ///< each item is a block
    Half,           ///< how far it is from half of what is left
    PivotMiddle,    ///< three blocks: before the middle item, from it on, and the rest
    PivotSize,      ///< the same around the largest item
    PivotSplit,     ///< the same around the item that halves the area
};

/// How a block's side follows from the one before. The last two depend on the data.
enum class Phrase { Same, Zigzag, Spiral, Spikes, ShortSide, BestSide };

/// Which blocks are paved again, rather than stacked.
enum class Recurse { Never, Always, Slivers };

/// The first block's side: one of the eight, or chosen by the box or by the level.
enum class Start {
    LeftDown,
    LeftUp,
    TopRight,
    TopLeft,
    RightDown,
    RightUp,
    BottomRight,
    BottomLeft,
    ShortSide,
    Alternate,
};

enum class Order { Given, Descending, Ascending };

/// The default is squarify.
struct Tiling {
    Score score = Score::WorstAspect;
    Phrase phrase = Phrase::ShortSide;
    Recurse recurse = Recurse::Never;
    Start start = Start::ShortSide;
    Order order = Order::Descending;
    /// Looks for the blocks that give the squarest cells. The other settings are then not used.
    bool search = false;

    bool operator==(const Tiling&) const = default;
};

enum class Preset {
    Best,
    Squarify,
    SliceDice,
    Strip,
    Zigzag,
    Spiral,
    Spikes,
    PivotMiddle,
    PivotSize,
    PivotSplit,
};

constexpr Tiling tilingOf(Preset preset) {
    const auto strips = [](Phrase phrase) {
        return Tiling{Score::MeanAspect, phrase, Recurse::Never, Start::TopRight, Order::Given};
    };
    const auto pivot = [](Score score) {
        return Tiling{score, Phrase::Same, Recurse::Always, Start::ShortSide, Order::Given};
    };
    switch (preset) {
    case Preset::Best:
        return {.search = true};
    case Preset::Squarify:
        break;
    case Preset::SliceDice:
        return {Score::All, Phrase::Same, Recurse::Never, Start::Alternate, Order::Given};
    case Preset::Strip:
        return strips(Phrase::Same);
    case Preset::Zigzag:
        return strips(Phrase::Zigzag);
    case Preset::Spiral:
        return strips(Phrase::Spiral);
    case Preset::Spikes:
        return strips(Phrase::Spikes);
    case Preset::PivotMiddle:
        return pivot(Score::PivotMiddle);
    case Preset::PivotSize:
        return pivot(Score::PivotSize);
    case Preset::PivotSplit:
        return pivot(Score::PivotSplit);
    }
    return {};
}

} // namespace inlay::treemap
