#include "core/compose/finishing/connectors.h"

#include "core/compose/finishing/placed_ink.h"
#include "core/document/fields/common.h"
#include "core/media/shapes/shapes.h"

namespace inlay {
namespace {

constexpr double gapToInk = 6;

struct End {
    Vec2 aim;
    std::vector<PlacedInk> inks;
};

std::optional<End> endAt(const PageWork& work, const QString& id) {
    End end;
    Box all;
    for (const Item& item : work.itemsOf(id)) {
        end.inks.emplace_back(item, InkStyle{InkMode::Filled}, 2 * gapToInk, work.context.media);
        all = united(all, extentOf(item));
    }
    end.aim = all.centre();
    return all.empty() ? std::nullopt : std::optional(std::move(end));
}

/// The first point on the way from `from` that is near the end's ink.
Vec2 arrivalAt(const End& end, Vec2 from) {
    const double way = length(end.aim - from);
    for (double gone = 0; gone < way && !end.inks.empty();) {
        const Vec2 point = from + (end.aim - from) * (gone / way);
        double clear = way;
        for (const PlacedInk& ink : end.inks)
            clear = std::min(clear, ink.distanceTo(point) - gapToInk);
        if (clear < 0.5)
            return point;
        gone += clear;
    }
    return end.aim;
}

void addConnector(PageWork& work, const Node& node) {
    std::array<End, 2> ends;
    std::array ids{node.get(field::startAt), node.get(field::endAt)};
    for (std::size_t i = 0; i < ends.size(); ++i) {
        if (const auto end = ids.at(i).isEmpty() ? End() : endAt(work, ids.at(i))) {
            ends.at(i) = *end;
            continue;
        }
        const bool isSplit = work.elsewhere.contains(ids.at(i));
        if (isSplit ? i == 1 && !ids[0].isEmpty() : work.number == 0)
            work.warn(
                node,
                QString("is not shown: \"%1\", which it holds on to, is not on the page").arg(ids.at(i)));
        return;
    }
    for (std::size_t i = 0; i < ends.size(); ++i) {
        const Vec2 loose = ends.at(1 - i).aim + node.get(field::looseEnd);
        if (ids.at(i).isEmpty())
            ends.at(i).aim = Box::of(work.page.size).nearestTo(loose);
    }
    const Vec2 from = arrivalAt(ends[0], ends[1].aim);
    const Vec2 to = arrivalAt(ends[1], ends[0].aim);
    // Where the two overlap, it runs from middle to middle.
    const bool isApart = dot(to - from, ends[1].aim - ends[0].aim) > 0;
    const Pose pose = poseOfLine(isApart ? from : ends[0].aim, isApart ? to : ends[1].aim);
    work.add(work.draw(node, pose));
}

} // namespace

void addConnectors(PageWork& work) {
    for (const Node& node : work.floating) {
        if (isConnector(node) && !isBackdrop(node))
            addConnector(work, node);
    }
}

} // namespace inlay
