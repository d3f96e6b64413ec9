#pragma once

#include "core/compose/content/rough_page.h"

namespace inlay {

/// The arrangers of a fill's elements, which are made again as the fill resizes them.
class FillChildren {
public:
    /// Charts are made at the sizes that `earlier` drew them at, which is where they are likely to stay. The
    /// rest are made in their cells.
    FillChildren(std::span<const Cell> cells, const LayoutResult& earlier, const Context& context);

    /// Whether all that has ink to trace has settled.
    bool readyToTrace() const;
    bool settled() const { return allSettled(arrangers_); }
    void step() { stepAll(arrangers_); }

    /// Of each element in its cell, and empty for texts and charts. Call it before anything is resized.
    std::vector<Contents> roughContents() const;

    /// Makes texts and pictures again at the sizes of their poses, which is quick, and with `chartsToo` the
    /// rest. Throws Cancelled.
    void resize(std::span<const Pose> poses, bool chartsToo, const Context& context);

    /// The size that a chart is drawn at, unless that is its pose's.
    std::optional<Size> staleSize(std::size_t i, const Pose& pose) const;
    /// An element at that pose. A text is never stretched, and keeps to the pose's corner.
    Fragment fragmentAt(std::size_t i, const Pose& pose) const;

private:
    /// How an element gets to a new size.
    enum class Resizing { Text, Picture, Chart, Scaled };

    std::span<const Cell> cells_;
    std::vector<Resizing> resizings_;
    std::vector<Size> sizes_;
    std::vector<ArrangerPtr> arrangers_;
};

} // namespace inlay
