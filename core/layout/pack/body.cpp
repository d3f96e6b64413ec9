#include "core/layout/pack/body.h"

#include "core/geometry/pose.h"

namespace inlay::pack {

Body::Body(const Element& element, const Placement& placement, double growth)
    : shape_(element.shape.get()), placement_(placement),
      scale_(element.scale * std::min(element.keepsSize ? 1 : growth, element.mostGrowth)),
      perScale_(1 / scale_) {
    constexpr double halfTurn = 180;
    const double turn = std::remainder(placement.angle - element.angle, 2 * halfTurn);
    placement_.angle = element.angle + std::clamp(turn, -element.turn, element.turn);
    const Vec2 across = rotated({1, 0}, placement_.angle);
    cos_ = across.x;
    sin_ = across.y;
    if (element.pin)
        placement_.position = *element.pin + turned(shape_->centre() - element.pivot) * scale_;
    else if (element.cell)
        placement_.position = element.cell->nearestTo(placement_.position);

    const Box& own = shape_->bounds();
    const Size upright{own.w * std::abs(cos_) + own.h * std::abs(sin_),
                       own.w * std::abs(sin_) + own.h * std::abs(cos_)};
    bounds_ = Box::around(toPage(own.centre()), upright * scale_).grown(shape_->pitch() * scale_);
}

} // namespace inlay::pack
