#include "core/layout/pack/container.h"

namespace inlay::pack {

Container::Container(const Box& box, SilhouettePtr region)
    : bounds_(region ? region->bounds() : box), region_(std::move(region)) {}

Vec2 Container::inward(Vec2 point) const {
    if (region_)
        return -region_->field().normalAt(point);
    const Vec2 offset = point - bounds_.centre();
    const bool besideUpright = bounds_.w / 2 - std::abs(offset.x) < bounds_.h / 2 - std::abs(offset.y);
    return besideUpright ? Vec2{-std::copysign(1.0, offset.x), 0} : Vec2{0, -std::copysign(1.0, offset.y)};
}

} // namespace inlay::pack
