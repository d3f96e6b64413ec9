#pragma once

#include <algorithm>
#include <cmath>

namespace inlay {

/// A point or a displacement, in CSS pixels with y pointing down.
struct Vec2 {
    double x = 0;
    double y = 0;

    constexpr Vec2 operator+(Vec2 other) const { return {x + other.x, y + other.y}; }
    constexpr Vec2 operator-(Vec2 other) const { return {x - other.x, y - other.y}; }
    constexpr Vec2 operator-() const { return {-x, -y}; }
    constexpr Vec2 operator*(double factor) const { return {x * factor, y * factor}; }
    constexpr Vec2 operator/(double divisor) const { return {x / divisor, y / divisor}; }
    constexpr Vec2& operator+=(Vec2 other) { return *this = *this + other; }
    constexpr Vec2& operator-=(Vec2 other) { return *this = *this - other; }
    bool operator==(const Vec2&) const = default;
};

constexpr double dot(Vec2 a, Vec2 b) {
    return a.x * b.x + a.y * b.y;
}

inline double length(Vec2 v) {
    return std::sqrt(dot(v, v));
}

struct Size {
    double w = 0;
    double h = 0;

    constexpr double area() const { return w * h; }
    constexpr bool empty() const { return !(w > 0 && h > 0); }
    constexpr Size operator*(double factor) const { return {w * factor, h * factor}; }
    bool operator==(const Size&) const = default;
};

struct Box {
    double x = 0;
    double y = 0;
    double w = 0;
    double h = 0;

    static constexpr Box of(Size size) { return {0, 0, size.w, size.h}; }
    static constexpr Box around(Vec2 centre, Size size) {
        return {centre.x - size.w / 2, centre.y - size.h / 2, size.w, size.h};
    }
    static constexpr Box between(Vec2 a, Vec2 b) {
        const Vec2 low{std::min(a.x, b.x), std::min(a.y, b.y)};
        return {low.x, low.y, std::max(a.x, b.x) - low.x, std::max(a.y, b.y) - low.y};
    }

    constexpr double right() const { return x + w; }
    constexpr double bottom() const { return y + h; }
    constexpr double area() const { return w * h; }
    constexpr bool empty() const { return size().empty(); }
    constexpr Vec2 origin() const { return {x, y}; }
    constexpr Vec2 centre() const { return {x + w / 2, y + h / 2}; }
    constexpr Size size() const { return {w, h}; }

    /// The point that lies at `share` of the width and height, and its inverse.
    constexpr Vec2 pointAt(Vec2 share) const { return {x + share.x * w, y + share.y * h}; }
    constexpr Vec2 shareAt(Vec2 point) const { return {(point.x - x) / w, (point.y - y) / h}; }

    constexpr Box translated(Vec2 by) const { return {x + by.x, y + by.y, w, h}; }
    /// Larger by `by` on every side; a negative amount shrinks it, down to a point.
    constexpr Box grown(double by) const {
        return around(centre(), {std::max(0.0, w + 2 * by), std::max(0.0, h + 2 * by)});
    }
    constexpr bool contains(Vec2 p) const {
        return p.x >= x && p.x <= right() && p.y >= y && p.y <= bottom();
    }
    /// The point itself, if it lies inside.
    constexpr Vec2 nearestTo(Vec2 p) const {
        return {std::clamp(p.x, x, right()), std::clamp(p.y, y, bottom())};
    }
    constexpr bool intersects(const Box& other) const {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
    bool operator==(const Box&) const = default;
};

/// The smallest box around both. An empty box counts as nothing.
Box united(const Box& a, const Box& b);

/// What both cover; empty if they are apart.
Box intersected(const Box& a, const Box& b);

/// The largest box with the proportions of `content`, centred in `cell`.
Box fitted(Size content, const Box& cell);

} // namespace inlay
