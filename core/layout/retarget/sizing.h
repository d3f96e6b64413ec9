#pragma once

#include "core/layout/retarget/plan.h"
#include "core/layout/retarget/problem.h"

#include <span>

namespace inlay::retarget {

/// Turns a page's slicing tree into boxes. Widths are shared out first, so that each row's views are of one
/// height in their own proportions. The heights follow, and all views stretch alike to fill the page.
/// It keeps its buffers, as the search calls it for every move.
class Sizing {
public:
    explicit Sizing(const Problem& problem);

    /// Whether every view gets its least size. If not, `page` is left unfinished, unless it is a pinned one.
    bool place(std::span<const Slot> slots, Page& page);

private:
    /// A node of the tree. Its children follow it.
    struct Block {
        const Slot* slot = nullptr; ///< of a leaf
        int end = 0;                ///< of its subtree
        int children = 0;
        bool sideBySide = false;
        bool elastic = true; ///< it has a use for more than its least height
        double breadth = 0;  ///< its claim on a row: an aspect ratio, or a width on a pinned page
        double height = 0;   ///< that it asks for
        double tallest = 0;  ///< past this, white space is better than more stretching
        Size least;
        Box box;
    };

    int build(std::span<const Slot> slots);
    void spread(int index);
    void measureLeaf(Block& leaf) const;
    void measureBranch(int index);
    void stack(int index, Page& page);
    void divide(int index, double Box::*start, double Box::*length, double Block::*claim,
                double Size::*least);
    double heightToUse(std::span<const Slot> slots) const;

    const Problem& problem_;
    std::vector<Box> pinnedBoxes_; ///< by view
    double reach_;                 ///< how far a view is stretched to fill a page
    bool pinned_ = false;
    std::vector<Block> blocks_;
};

/// Whole pixels keep edges sharp. No length falls below a least size, as those are whole too.
void snapToPixels(Page& page, const Box& area);

} // namespace inlay::retarget
