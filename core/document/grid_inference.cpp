#include "core/document/grid_inference.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"

#include "core/document/floating.h"
#include <algorithm>
#include <limits>

namespace inlay {
namespace {

/// Hand arrangements are loose, so only this middle share of a frame keeps a cut from passing through it.
constexpr double solidShare = 0.6;

struct Interval {
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();
};

using Band = std::vector<Node>;

Interval intervalOf(const Node& node, Flow flow, double share) {
    const Box frame = node.get(field::frame);
    const Box core = Box::around(frame.centre(), frame.size() * share);
    return flow == Flow::Horizontal ? Interval{core.x, core.right()} : Interval{core.y, core.bottom()};
}

/// The runs of nodes that straight cuts across the flow divide.
std::vector<Band> cutIntoBands(Band nodes, Flow flow, double share) {
    std::ranges::stable_sort(nodes, {}, [=](const Node& node) { return intervalOf(node, flow, share).low; });
    std::vector<Band> bands;
    double reach = std::numeric_limits<double>::lowest();
    for (Node& node : nodes) {
        const Interval interval = intervalOf(node, flow, share);
        if (interval.low >= reach)
            bands.emplace_back();
        reach = std::max(reach, interval.high);
        bands.back().push_back(std::move(node));
    }
    return bands;
}

double thicknessOf(const Band& band, Flow flow) {
    Interval all;
    for (const Node& node : band) {
        const Interval own = intervalOf(node, flow, 1);
        all = {std::min(all.low, own.low), std::max(all.high, own.high)};
    }
    return std::max(1.0, std::round(all.high - all.low));
}

} // namespace

void inferGrid(Node& group, QSet<QString>& taken) {
    const auto unplaced =
        std::stable_partition(group.children.begin(), group.children.end(),
                              [&group](const Node& child) { return !floats(child, group); });
    const std::vector<Node> floating(unplaced, group.children.end());
    group.children.erase(unplaced, group.children.end());

    Flow flow = Flow::Vertical;
    std::vector<Band> bands = cutIntoBands(group.children, flow, solidShare);
    if (bands.size() < 2) {
        flow = Flow::Horizontal;
        bands = cutIntoBands(group.children, flow, solidShare);
    }
    if (bands.size() < 2)
        bands = cutIntoBands(group.children, flow, 0);

    group.set(field::flow, flow);
    group.children.clear();
    for (Band& band : bands) {
        const double weight = thicknessOf(band, flow);
        Node cell;
        if (band.size() == 1) {
            cell = std::move(band.front());
            cell.remove(field::frame);
        } else {
            assignIds(cell, taken);
            if (const auto gap = group.find(field::gap))
                cell.set(field::gap, *gap);
            cell.children = std::move(band);
            inferGrid(cell, taken);
        }
        cell.set(field::weight, weight);
        group.children.push_back(std::move(cell));
    }
    group.children.insert(group.children.end(), floating.begin(), floating.end());
}

} // namespace inlay
