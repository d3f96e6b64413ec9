#pragma once

#include "core/geometry/box.h"

namespace inlay {

/// Where something lies: a box, then turned clockwise about its centre.
struct Pose {
    Box box;
    double rotation = 0; ///< degrees

    bool operator==(const Pose&) const = default;
};

/// `v` turned clockwise on the page.
Vec2 rotated(Vec2 v, double degrees);

/// The upright box around a turned one.
Box bounds(const Pose& pose);

/// Maps a canvas whose top left corner is the origin onto a pose.
class Transform {
public:
    Transform() = default;
    Transform(Size canvas, const Pose& target);
    static Transform translation(Vec2 by);

    Vec2 map(Vec2 point) const;
    Pose map(const Pose& pose) const;
    Vec2 unmap(Vec2 point) const;

private:
    Vec2 scale_{1, 1};
    double rotation_ = 0;
    Vec2 offset_;
};

} // namespace inlay
