#pragma once

#include "core/layout/retarget/source.h"

namespace inlay::retarget {

/// What a layout loses against the desktop page, as a mean over the views. The designer's weights are in it.
struct Costs {
    double space = 0;      ///< white space, and pages to turn
    double size = 0;       ///< the change in the views' shares of the area
    double aspect = 0;     ///< the change in their proportions
    double topology = 0;   ///< neighbours lost and gained
    double order = 0;      ///< views that come too early
    double grouping = 0;   ///< groups divided among pages, unequal small multiples and ragged columns
    double legibility = 0; ///< views that are cramped, or below their least size

    double total() const { return space + size + aspect + topology + order + grouping + legibility; }
};

/// The costs in the parts that a search needs to score a move by the pages that it changes.
class CostModel {
public:
    explicit CostModel(const Problem& problem);

    const Problem& problem() const { return problem_; }
    const Source& source() const { return source_; }

    /// All that depends on one page only, summed over its views. `earlier` are on the pages before it.
    /// It adds to `unchanged` the views that keep exactly their neighbours.
    Costs ofPage(const Page& page, ViewSet earlier, int& unchanged) const;
    /// What depends on all pages, summed likewise: the relative sizes and the Weisfeiler-Lehman distance.
    Costs ofWhole(std::span<const double> areaByView, int unchanged) const;

    Costs of(const Pages& pages) const;

private:
    double spaceOf(const Page& page) const;
    double aspectOf(const Placement& placement) const;
    double divisionOf(ViewSet page) const;

    const Problem& problem_;
    Source source_;
    /// For each view, the logarithms of its aspect ratio and of the most extreme one that it can bear.
    std::vector<double> logAspect_;
    std::vector<double> logRange_;
};

} // namespace inlay::retarget
