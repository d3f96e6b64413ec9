#pragma once

#include "core/compose/content/members.h"

namespace inlay {

/// Converts between an element's pose and the box around its ink, which is what a fill places.
class Mount {
public:
    /// For an element that fills its pose.
    Mount() = default;
    /// For a text, whose letters begin `above` below the pose's top and end `below` above its bottom.
    static Mount ofText(double above, double below);
    /// For what scales as a whole.
    static Mount scaling(const Pose& pose, const Box& ink);

    Pose poseOf(const Box& box) const;
    Box boxOf(const Box& pose) const;

private:
    double above_ = 0;
    double below_ = 0;
    Pose pose_;
    Box ink_; ///< empty unless it scales
};

/// A content group as it was roughed out.
struct RoughPage {
    fill::Problem problem;          ///< with nothing fixed yet
    std::vector<Mount> mounts;      ///< by element
    std::vector<const Node*> nodes; ///< by part; null for the rows and columns of a hand arrangement
};

/// `contents` are the elements' own, in their cells; those of texts and charts are not read. Throws
/// Cancelled.
RoughPage readRoughPage(const Node& group, const Members& members, std::span<const Contents> contents,
                        const Context& context);

} // namespace inlay
