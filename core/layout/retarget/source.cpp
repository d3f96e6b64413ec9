#include "core/layout/retarget/source.h"

#include "core/layout/retarget/hierarchy.h"

#include <bit>

namespace inlay::retarget {
namespace {

bool isHeadingOf(const View& text, const View& next) {
    constexpr double stripAspect = 6;
    const bool isStrip = text.kind == Kind::Text || (text.kind == Kind::Tile && text.aspect > stripAspect);
    return isStrip && next.source.y > text.source.centre().y && text.source.h < next.source.h;
}

} // namespace

Source::Source(std::span<const View> views) : later(views.size()), following(views.size()) {
    Page page;
    std::vector<Box> boxes;
    double totalArea = 0;
    for (const View& view : views) {
        page.push_back({static_cast<int>(page.size()), view.source});
        boxes.push_back(view.source);
        bounds = united(bounds, view.source);
        totalArea += areaIn(view, view.source);
    }
    graph = topologyOf(boxes);
    hierarchy = sliceAndDice(page);
    branches = branchesOf(hierarchy);
    family = smallMultiplesOf(views, graph);

    for (std::size_t a = 0; a < views.size(); ++a) {
        share.push_back(areaIn(views[a], boxes[a]) / totalArea);
        if (family[a] != only(a) && std::countr_zero(family[a]) == static_cast<int>(a))
            multiples.push_back(family[a]);
        for (std::size_t b = 0; b < views.size(); ++b) {
            if (precedes(boxes[a], boxes[b]))
                following[a] |= only(b);
        }
    }
    for (std::size_t i = hierarchy.size(); i > 1; --i) {
        const int view = hierarchy[i - 2].view;
        const int next = hierarchy[i - 1].view;
        later[view] = later[next] | only(next);
        if ((graph[view] & only(next)) && isHeadingOf(views[view], views[next]))
            headings.push_back(only(view) | only(next));
    }
}

} // namespace inlay::retarget
