#pragma once

#include "core/geometry/mask.h"
#include <optional>
#include <vector>

namespace inlay::callouts {

struct Label {
    Vec2 site;               ///< the point that it names
    Box figure;              ///< around the ink that the site lies on
    Box area;                ///< that it must stay in
    std::vector<Size> sizes; ///< that its text can be set in, the best first
    double fontSize = 16;
    /// From its top to the middle of its first line, where a leader from the side ends. Without it, a leader
    /// ends as near to level as it can.
    std::optional<double> firstLine;
    bool bends = false;
    bool hasLeader = true;
    std::optional<Box> fixed;
    std::optional<Vec2> earlier; ///< where its centre was, which it is slow to leave
};

struct Problem {
    Mask ink;               ///< that no label may cover
    std::vector<Box> texts; ///< that no leader may touch
    /// Lines of text that can flow out of the way, at a cost.
    std::vector<Box> yielding;
    std::vector<Label> labels;
};

struct Placement {
    Box box;
    std::vector<Vec2> leader; ///< from the label to its site; none if the label covers that
    bool clear = true;        ///< neither it nor its leader runs into anything
};

} // namespace inlay::callouts
