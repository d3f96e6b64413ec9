#pragma once

#include "core/geometry/distance_field.h"

#include <memory>
#include <span>

namespace inlay {

/// By how many cells a measured gap may be too wide. An outline point is a cell's centre, 0.71 cells from its
/// corners. A field takes off half a cell of that, and its interpolation adds up to 0.15.
inline constexpr double outlineError = 0.71;
inline constexpr double fieldError = 0.36;

/// The shape of some ink, made ready for distance queries. It never changes, and any thread may use it.
class Silhouette {
public:
    /// `mask` must hold ink. `reach` is how far out distances should be exact.
    Silhouette(const Mask& mask, double reach);

    double pitch() const { return pitch_; }
    double area() const { return area_; }
    /// The centre of gravity.
    Vec2 centre() const { return centre_; }
    const Box& bounds() const { return bounds_; }
    const DistanceField& field() const { return field_; }
    /// The centre of every ink cell on an edge, those of holes too, in the order of a walk around each.
    std::span<const Vec2> outline() const { return outline_; }
    /// The same edges as closed polygons with few corners, for drawing.
    const std::vector<std::vector<Vec2>>& polygons() const { return polygons_; }

    /// Calls `visit` with each short run of outline points, except those within a circle that `skip(centre,
    /// radius)` rules out. The circles nest, so a query costs far less than the whole outline.
    /// Where a visit costs no more than a test, `testsRuns` can spare the runs themselves theirs.
    template <class Skip, class Visit>
    void forEachRun(const Skip& skip, const Visit& visit, bool testsRuns = true) const {
        for (std::size_t index = 0; index < circles_.size();) {
            const Circle& circle = circles_[index];
            if ((testsRuns || index + 1 < circle.next) && skip(circle.centre, circle.radius))
                index = circle.next;
            else if (++index == circle.next)
                visit(outline().subspan(circle.first, circle.count));
        }
    }

private:
    /// A node of a tree that is stored parents first.
    struct Circle {
        Vec2 centre;
        double radius;
        std::uint32_t first;
        std::uint32_t count;
        std::uint32_t next; ///< the first node that is not below this one
    };

    void traceOutline(const Mask& mask);
    void encircle(std::uint32_t first, std::uint32_t count);

    double pitch_;
    double area_ = 0;
    Vec2 centre_;
    Box bounds_;
    DistanceField field_;
    std::vector<Vec2> outline_;
    std::vector<std::vector<Vec2>> polygons_;
    std::vector<Circle> circles_;
};

using SilhouettePtr = std::shared_ptr<const Silhouette>;

} // namespace inlay
