#pragma once

#include "core/compose/composition.h"
#include "core/compose/retarget/device_plan.h"

namespace inlay::ui {

/// A device's pages in a row, in one coordinate system, so that a view can glide from one to another.
class PageStrip {
public:
    /// A view that the frame has not drawn yet keeps its last drawing, stretched to its new box.
    void show(const Frame& frame);

    /// Null until the first frame.
    const std::shared_ptr<const DevicePlan>& plan() const { return plan_; }
    /// The items and regions of all pages. It has no size, and so no sheet of its own.
    const Page& contents() const { return contents_; }

    std::size_t pageCount() const { return plan_ ? plan_->pageCount() : 0; }
    Box pageBox(std::size_t page) const;
    /// What the device shows at a time. A page that scrolls sideways has several.
    std::vector<Box> screens() const;
    /// The page nearest to a point.
    std::size_t pageAt(Vec2 point) const;
    /// The views of all pages, with their boxes in the strip.
    const std::vector<DeviceCell>& cells() const { return cells_; }
    /// Null if there is none.
    const DeviceCell* cellAt(Vec2 point) const;

private:
    struct Drawn {
        Size size;
        Contents contents; ///< measured from the corner of the view's box
    };

    void takeDrawings(const Frame& frame);

    std::shared_ptr<const DevicePlan> plan_;
    Size pageSize_;
    QHash<QString, Drawn> drawn_;
    std::vector<DeviceCell> cells_;
    Page contents_;
};

} // namespace inlay::ui
