#pragma once

#include "core/geometry/silhouette.h"

namespace inlay::pack {

/// Where elements may lie: a box, or a region of any shape within it.
class Container {
public:
    Container() = default;
    explicit Container(const Box& box, SilhouettePtr region = nullptr);

    const Box& bounds() const { return bounds_; }
    double area() const { return region_ ? region_->area() : bounds_.area(); }
    /// Null for a plain box.
    const Silhouette* region() const { return region_.get(); }

    /// The distance to the nearest wall, negative outside. It never claims more room than there is.
    double clearance(Vec2 point) const {
        return region_ ? -region_->field().at(point) - region_->pitch() : clearanceInBox(point);
    }
    /// The direction in which the clearance grows.
    Vec2 inward(Vec2 point) const;

private:
    double clearanceInBox(Vec2 point) const {
        return std::min(std::min(point.x - bounds_.x, bounds_.right() - point.x),
                        std::min(point.y - bounds_.y, bounds_.bottom() - point.y));
    }

    Box bounds_;
    SilhouettePtr region_;
};

} // namespace inlay::pack
