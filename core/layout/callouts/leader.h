#pragma once

#include "core/layout/callouts/problem.h"
#include <array>
#include <span>

namespace inlay::callouts {

/// Where a label lies, seen from its site.
Side sideOf(const Box& label, Vec2 site);

/// A line of one or two segments, or none.
class Leader {
public:
    Leader() = default;
    /// From just outside `box` to the label's site.
    Leader(const Label& label, const Box& box);

    std::span<const Vec2> points() const { return std::span(points_).first(count_); }
    double length() const;

    bool touches(const Box& box) const;
    /// Two that end in the same place do not cross there.
    bool crosses(const Leader& other) const;

private:
    std::array<Vec2, 3> points_;
    std::size_t count_ = 0;
    Box bounds_;
};

} // namespace inlay::callouts
