#include "core/compose/finishing/callout_setup.h"

#include "core/compose/anchors.h"
#include "core/compose/finishing/placed_ink.h"
#include "core/compose/finishing/text_flow.h"
#include "core/compose/label_room.h"
#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/kinds.h"
#include "core/media/chart/chart_drawing.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

/// As far as distances to ink are asked for.
constexpr double inkReach = 16;

/// The label's lines at no more than that width, evened out so that the last is no stub.
Size labelSizeAt(const Node& label, double width, bool evens) {
    const RichText text = richTextOf(label);
    const TextStyle style = textStyleOf(label);
    const double inset = 2 * textInsetOf(label);
    double enough = std::max(width - inset, widestWordOf(text, style));
    const double height = measureText(text, style, enough).h;
    for (double tooNarrow = std::max(enough / 2, widestWordOf(text, style));
         evens && enough - tooNarrow > 2;) {
        const double middle = (tooNarrow + enough) / 2;
        (measureText(text, style, middle).h > height ? tooNarrow : enough) = middle;
    }
    const double set = evens ? std::max(measureText(text, style, enough).w, style.font.size) : enough;
    return {std::ceil(set) + inset, height + inset};
}

std::vector<Size> sizesOf(const Node& label, double fontSize, const Box& area) {
    if (const auto width = label.find(field::labelWidth))
        return {labelSizeAt(label, std::min(*width, area.w), false)};
    std::vector<Size> sizes;
    for (const double width : {usualLabelWidth, 8.0, 16.0}) {
        const Size size =
            labelSizeAt(label, std::min(width * fontSize + 2 * textInsetOf(label), area.w), true);
        if (std::ranges::find(sizes, size.h, &Size::h) == sizes.end())
            sizes.push_back(size);
    }
    return sizes;
}

/// A plate's or a treemap's elements share their group's outline.
QString figureOf(const PageWork& work, QString id) {
    for (const Node* group = work.parentOf(id); group != nullptr; group = work.parentOf(group->id)) {
        if (!givesCells(*group))
            id = group->id;
    }
    return id;
}

Box inkBoundsOf(const PageWork& work, const QString& id) {
    Box all;
    for (const Item& item : work.itemsOf(id))
        all = united(all, PlacedInk(item, {InkMode::Filled}, inkReach, work.context.media).bounds());
    return all;
}

/// Labels stay in a panel that their figure lies in, if it has room for them.
Box areaFor(const PageWork& work, const QString& figure) {
    const Node* node = work.node(figure);
    for (const Node* group = work.parentOf(figure); group != nullptr && hasLabelRoom(*node);
         group = work.parentOf(group->id)) {
        if (const Region* region = isPanel(*group) ? work.page.findRegion(group->id) : nullptr)
            return intersected(bounds(region->pose).grown(-inkReach / 2), Box::of(work.page.size));
    }
    return work.area;
}

bool liesOnInk(const PageWork& work, const QString& id, Vec2 point) {
    constexpr double near = 4;
    return std::ranges::any_of(work.itemsOf(id), [&](const Item& item) {
        return PlacedInk(item, {InkMode::Filled}, inkReach, work.context.media).distanceTo(point) <= near;
    });
}

void findSite(PageWork& work, Callout& callout) {
    const Node& node = *callout.node;
    const QString anchor = node.get(field::anchor);
    callouts::Label& label = callout.label;
    try {
        label.site = anchorPointIn(work.page, node);
        if (!node.has(field::anchorDatum) && !liesOnInk(work, anchor, label.site))
            work.warn(
                node,
                QString("points at nothing: its point no longer lies on the ink of \"%1\"").arg(anchor));
    } catch (const InputError& error) {
        // A content layout has said so of the elements that it places.
        if (callout.floats)
            work.warn(node, "cannot be anchored: " + error.message());
        label.site = (label.figure.empty() ? label.area : label.figure).centre();
        label.hasLeader = false;
    }
}

void markInk(Mask& mask, const PlacedInk& ink) {
    const Box cover = mask.cover();
    const Box box = intersected(ink.bounds().grown(mask.pitch()), cover).translated(-cover.origin());
    const auto cell = [&mask](double offset) { return static_cast<int>(offset / mask.pitch()); };
    for (int row = cell(box.y); !box.empty() && row < std::min(mask.rows(), cell(box.bottom()) + 1); ++row) {
        for (int column = cell(box.x); column < std::min(mask.columns(), cell(box.right()) + 1); ++column) {
            if (ink.distanceTo(mask.centreOf(column, row)) < mask.pitch() * 0.71)
                mask.set(column, row);
        }
    }
}

} // namespace

std::vector<Callout> findCallouts(PageWork& work) {
    std::vector<Callout> callouts;
    QHash<QString, Box> figures;
    const auto add = [&](const Node& node, bool floats) -> Callout& {
        const QString figure = figureOf(work, node.get(field::anchor));
        if (!figures.contains(figure))
            figures.insert(figure, inkBoundsOf(work, figure));
        Callout& callout = callouts.emplace_back(Callout{&node,
                                                         floats,
                                                         {.figure = figures[figure],
                                                          .area = areaFor(work, figure),
                                                          .fontSize = textStyleOf(node).font.size,
                                                          .bends = node.get(field::leaderBends)}});
        findSite(work, callout);
        return callout;
    };
    forEachNode(work.root, [&](const Node& node) {
        if (node.get(field::leader) && work.page.findRegion(node.id) &&
            work.page.findRegion(node.get(field::anchor)))
            add(node, false).label.fixed = extentOf(work.itemsOf(node.id));
    });
    for (const Node& node : work.floating) {
        const QString anchor = node.get(field::anchor);
        const bool isHidden = findNode(work.context.document.root, anchor) != nullptr;
        if (!isCallout(node) || (!work.page.findRegion(anchor) && (isHidden || work.number > 0)))
            continue;
        callouts::Label& label = add(node, true).label;
        label.sizes = sizesOf(node, label.fontSize, label.area);
        if (!isPanel(node))
            label.firstLine = textStyleOf(node).leading() / 2;
        if (node.has(field::labelOffset) && work.kind == PageKind::Main)
            label.fixed = Box::around(label.site + node.get(field::labelOffset), label.sizes.front());
    }
    return callouts;
}

callouts::Problem calloutProblem(const PageWork& work, std::span<const Callout> callouts,
                                 const QSet<QString>& yielding) {
    constexpr double cellsAcross = 260;
    const Size page = work.page.size;
    callouts::Problem problem{Mask(Box::of(page), std::max({2.0, std::sqrt(page.area()) / cellsAcross,
                                                            std::max(page.w, page.h) / (4 * cellsAcross)}))};
    QSet<QString> passed;
    for (const Callout& callout : callouts) {
        problem.labels.push_back(callout.label);
        // The solver knows it as a label.
        passed.insert(callout.node->id);
    }
    for (const Node& node : work.floating) {
        if (isBackdrop(node))
            passed.insert(node.id);
    }
    for (const Item& item : work.page.items) {
        const auto isGround = [&](const Callout& callout) {
            return item.id != callout.node->get(field::anchor) &&
                   isGroundOf(item, work.node(item.id), callout.label.figure);
        };
        if (passed.contains(item.id) || std::ranges::any_of(callouts, isGround))
            continue;
        const TextDrawing* text = textOf(item);
        if (text != nullptr && yielding.contains(item.id)) {
            for (const TextDrawing::Line& line : text->lines())
                problem.yielding.push_back(bounds(Transform(text->size(), item.pose).map(Pose{line.ink()})));
            continue;
        }
        if (text != nullptr)
            problem.texts.push_back(extentOf(item));
        if (const auto* chart = dynamic_cast<const ChartDrawing*>(item.drawing.get())) {
            for (const Box& guide : chart->guides())
                problem.texts.push_back(bounds(Transform(chart->size(), item.pose).map(Pose{guide})));
        }
        markInk(problem.ink, PlacedInk(item, {InkMode::Filled}, inkReach, work.context.media));
    }
    return problem;
}

} // namespace inlay
