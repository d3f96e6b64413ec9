#include "core/compose/finishing/placed_ink.h"

#include <bit>
#include <limits>

namespace inlay {

PlacedInk::PlacedInk(const Item& item, const InkStyle& style, double reach, MediaLibrary& media) {
    constexpr double largestSide = 1024;
    Size canvas = item.drawing->size();
    if (canvas.empty() || item.pose.box.empty())
        return;
    if (textOf(item) != nullptr) {
        box_ = item.drawing->extent();
    } else {
        // At the next power of two, so that resizing seldom traces it again.
        const double shown = std::clamp(std::max(item.pose.box.w, item.pose.box.h), 1.0, largestSide);
        canvas = canvas * (std::bit_ceil(static_cast<unsigned>(shown)) / std::max(canvas.w, canvas.h));
        const Item upright{item.id, item.drawing, {Box::of(canvas)}};
        shape_ = traceInk({&upright, 1}, style, std::min(2 * reach, largestSide), media);
        box_ = shape_ ? shape_->bounds() : Box();
    }
    toPage_ = Transform(canvas, item.pose);
    scale_ = std::min(item.pose.box.w / canvas.w, item.pose.box.h / canvas.h);
    bounds_ = box_.empty() ? Box() : inlay::bounds(toPage_.map(Pose{box_}));
}

double PlacedInk::distanceTo(Vec2 point) const {
    if (box_.empty())
        return std::numeric_limits<double>::infinity();
    const Vec2 own = toPage_.unmap(point);
    if (shape_)
        return (shape_->field().at(own) - fieldError * shape_->pitch()) * scale_;
    const Vec2 outside{std::max(box_.x - own.x, own.x - box_.right()),
                       std::max(box_.y - own.y, own.y - box_.bottom())};
    return (outside.x > 0 && outside.y > 0 ? length(outside) : std::max(outside.x, outside.y)) * scale_;
}

const TextDrawing* textOf(const Item& item) {
    return dynamic_cast<const TextDrawing*>(item.drawing.get());
}

} // namespace inlay
