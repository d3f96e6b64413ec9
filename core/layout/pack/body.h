#pragma once

#include "core/layout/pack/problem.h"

namespace inlay::pack {

/// An element on the page: its shape, scaled, turned and moved.
class Body {
public:
    /// A pin overrules the placement, and the angle is held within the element's limits.
    Body(const Element& element, const Placement& placement, double growth);

    const Silhouette& shape() const { return *shape_; }
    const Placement& placement() const { return placement_; }
    Vec2 position() const { return placement_.position; }
    double scale() const { return scale_; }
    /// An upright box around the shape.
    const Box& bounds() const { return bounds_; }
    double area() const { return shape_->area() * scale_ * scale_; }
    /// About how far the outline lies from the centre.
    double radius() const { return (shape_->bounds().w + shape_->bounds().h) * scale_ / 4; }

    /// Turns a direction from the shape's frame to the page's.
    Vec2 turned(Vec2 v) const { return {v.x * cos_ - v.y * sin_, v.x * sin_ + v.y * cos_}; }
    Vec2 toPage(Vec2 own) const { return position() + turned(own - shape_->centre()) * scale_; }
    Vec2 toOwn(Vec2 point) const {
        const Vec2 v = (point - position()) * perScale_;
        return shape_->centre() + Vec2{v.x * cos_ + v.y * sin_, v.y * cos_ - v.x * sin_};
    }
    /// From a point of the page to the outline; negative inside.
    double distanceTo(Vec2 point) const { return shape_->field().at(toOwn(point)) * scale_; }
    /// The direction in which that distance grows.
    Vec2 outwardAt(Vec2 point) const { return turned(shape_->field().normalAt(toOwn(point))); }

private:
    const Silhouette* shape_;
    Placement placement_;
    double scale_;
    double perScale_;
    double cos_ = 1;
    double sin_ = 0;
    Box bounds_;
};

} // namespace inlay::pack
