#include "core/geometry/pose.h"

#include <numbers>

namespace inlay {

Vec2 rotated(Vec2 v, double degrees) {
    if (degrees == 0)
        return v;
    const double angle = degrees * std::numbers::pi / 180;
    const double cos = std::cos(angle);
    const double sin = std::sin(angle);
    return {v.x * cos - v.y * sin, v.x * sin + v.y * cos};
}

Box bounds(const Pose& pose) {
    if (pose.rotation == 0)
        return pose.box;
    const Vec2 across = rotated({pose.box.w, 0}, pose.rotation);
    const Vec2 down = rotated({0, pose.box.h}, pose.rotation);
    return Box::around(pose.box.centre(),
                       {std::abs(across.x) + std::abs(down.x), std::abs(across.y) + std::abs(down.y)});
}

Transform::Transform(Size canvas, const Pose& target) : rotation_(target.rotation) {
    const Box& box = target.box;
    if (!canvas.empty())
        scale_ = {box.w / canvas.w, box.h / canvas.h};
    offset_ = rotation_ == 0 ? box.origin() : box.centre() - rotated({box.w / 2, box.h / 2}, rotation_);
}

Transform Transform::translation(Vec2 by) {
    Transform transform;
    transform.offset_ = by;
    return transform;
}

Vec2 Transform::map(Vec2 point) const {
    return rotated({point.x * scale_.x, point.y * scale_.y}, rotation_) + offset_;
}

Pose Transform::map(const Pose& pose) const {
    const Size size{pose.box.w * scale_.x, pose.box.h * scale_.y};
    // Going by the corner keeps round numbers round.
    if (rotation_ == 0)
        return {Box::of(size).translated(map(pose.box.origin())), pose.rotation};
    return {Box::around(map(pose.box.centre()), size), pose.rotation + rotation_};
}

Vec2 Transform::unmap(Vec2 point) const {
    const Vec2 upright = rotated(point - offset_, -rotation_);
    return {upright.x / scale_.x, upright.y / scale_.y};
}

} // namespace inlay
