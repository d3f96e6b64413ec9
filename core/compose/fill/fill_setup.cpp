#include "core/compose/fill/fill_setup.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/kinds.h"
#include "core/layout/fill/tuning.h"

namespace inlay {
namespace {

/// A text's block is a little higher than its letters, and must not count as off the page for that.
Box nudgedInto(const Box& block, const Box& area, double most) {
    const double shift = std::max(0.0, area.y - block.y) - std::max(0.0, block.bottom() - area.bottom());
    return std::abs(shift) <= most ? block.translated({0, shift}) : block;
}

/// Fixes a part that is pinned or locked, and holds the size that the designer gave it.
void hold(RoughPage& page, int index, const Node& node, Size groupSize) {
    fill::Part& part = page.problem.tree.parts[index];
    const std::optional<Vec2> pin = node.find(field::pin);
    const bool isFixed = pin || node.get(field::locked);
    const fill::Element* element = part.isLeaf() ? &page.problem.elements[part.element] : nullptr;
    const bool resizes = !element || element->kind != fill::Kind::Rigid;
    const std::optional<Size> held = resizes ? node.find(field::heldSize) : std::nullopt;
    if (!isFixed && !held)
        return;

    const Mount mount = element ? page.mounts[part.element] : Mount();
    const Box rough = mount.poseOf(element ? element->rough : part.rough).box;
    Size size = held.value_or(rough.size());
    const bool isText = element && element->kind == fill::Kind::Text;
    if (isText)
        size.h = element->text.heightAt
                     ? mount.poseOf({0, 0, size.w, element->text.heightAt(size.w)}).box.h
                     : element->text.leading * static_cast<double>(element->text.setLines(size.w).size());
    Box box = mount.boxOf(Box::around(pin ? Box::of(groupSize).pointAt(*pin) : rough.centre(), size));
    if (isText)
        box = nudgedInto(box, page.problem.area, element->text.fontSize / 2);
    part.size = box.size();
    if (isFixed)
        part.fixed = box;
}

/// Guides that the outermost edges of a hand arrangement lie on are its margins.
Box areaWithinGuides(const fill::Problem& problem) {
    const double reach = fill::tuning::snapReach(problem.weights.alignment, problem.area);
    Box area = problem.area;
    for (const Axis axis : axes) {
        const Interval rough = intervalOf(problem.tree.parts[problem.tree.root].rough, axis);
        Interval room = intervalOf(area, axis);
        for (const double guide : problem.guides[axis]) {
            if (guide <= room.from || guide >= room.to)
                continue;
            if (std::abs(guide - rough.from) <= reach)
                room.from = guide;
            else if (std::abs(guide - rough.to) <= reach)
                room.to = guide;
        }
        setInterval(area, axis, room);
    }
    return area;
}

/// Sizes are judged against the rough ones, so frames from a larger page must first shrink with it.
void shrinkIntoArea(fill::Problem& problem) {
    const Box rough = problem.tree.parts[problem.tree.root].rough;
    const Vec2 scale{std::min(1.0, problem.area.w / rough.w), std::min(1.0, problem.area.h / rough.h)};
    if (rough.empty() || scale == Vec2{1, 1})
        return;
    const auto shrink = [](Box& box, Vec2 by) {
        box = {box.x * by.x, box.y * by.y, box.w * by.x, box.h * by.y};
    };
    for (fill::Part& part : problem.tree.parts)
        shrink(part.rough, scale);
    const double even = std::sqrt(scale.x * scale.y);
    for (fill::Element& element : problem.elements) {
        if (element.kind == fill::Kind::Chart || element.kind == fill::Kind::Picture)
            shrink(element.rough, {even, even});
    }
}

} // namespace

RoughPage setUpFill(const Node& group, Size size, const Members& members, std::span<const Contents> contents,
                    const Context& context) {
    RoughPage page = readRoughPage(group, members, contents, context);
    for (int part = 0; part < std::ssize(page.nodes); ++part) {
        if (page.nodes[part] && page.nodes[part] != &group)
            hold(page, part, *page.nodes[part], size);
    }
    if (isHandArranged(group)) {
        page.problem.area = areaWithinGuides(page.problem);
        shrinkIntoArea(page.problem);
    }
    return page;
}

} // namespace inlay
