#include "core/compose/finishing/callouts.h"

#include "core/compose/finishing/callout_setup.h"
#include "core/compose/identity_key.h"
#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/layout/callouts/leader.h"
#include "core/layout/callouts/solver.h"
#include "core/media/shapes/shapes.h"
#include "core/support/text.h"
#include <QCryptographicHash>

namespace inlay {
namespace {

/// Of all that the labels' places depend on.
QString digestOf(const callouts::Problem& problem, std::span<const Callout> callouts) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const auto add = [&hash](const Box& box) {
        for (const double number : {box.x, box.y, box.w, box.h})
            hash.addData(formatNumber(number, 1) + ' ');
    };
    hash.addData(QByteArrayView(problem.ink.data(), qsizetype{problem.ink.columns()} * problem.ink.rows()));
    std::ranges::for_each(problem.yielding, add);
    for (const auto& [node, floats, label] : callouts) {
        hash.addData(node->id.toUtf8() + (label.bends ? "/" : "|"));
        add(label.area);
        add(label.fixed.value_or(Box()));
        for (const Size size : label.sizes)
            add(Box::of(size).translated(label.site));
    }
    return QString::fromLatin1(hash.result().toHex());
}

/// While nothing has changed, the labels keep their places. Otherwise they start from them.
void startFrom(const LayoutResult& earlier, bool holds, std::span<const Callout> callouts,
               callouts::Problem& problem) {
    for (std::size_t i = 0; i < callouts.size(); ++i) {
        callouts::Label& label = problem.labels[i];
        const Box box = earlier.poses.value(callouts[i].node->id).box.translated(label.site);
        if (box.empty() || label.fixed)
            continue;
        label.earlier = box.centre();
        if (holds && std::ranges::find(label.sizes, box.size()) != label.sizes.end())
            label.fixed = box;
    }
}

/// Its straight edge faces the figure.
Node alignedAwayFrom(Node label, const Box& box, Vec2 site) {
    const Side side = callouts::sideOf(box, site);
    if (!label.has(field::align))
        label.set(field::align, side == Side::Left    ? Align::Right
                                : side == Side::Right ? Align::Left
                                                      : Align::Center);
    label.remove(field::zoom);
    return label;
}

Item leaderItem(const Node& label, std::span<const Vec2> points, const QColor& paper, MediaLibrary& media) {
    const LineLook look{.color = label.get(field::leaderColor),
                        .width = label.get(field::leaderWidth),
                        .end = label.get(field::leaderMark),
                        .halo = paper};
    // The same drawing for the same line, so that the canvas keeps its pixels.
    IdentityKey key;
    for (const Vec2 point : points)
        key.add(nullptr, {Box::around(point, {})});
    for (const double setting :
         {1.0 * look.color.rgba(), 1.0 * paper.rgba(), look.width, 1.0 * static_cast<int>(look.end)})
        key.add(setting);
    const PlacedLine line = key.lookUp(media, [&] { return drawLine(points, look); });
    return {.id = label.id,
            .drawing = line.drawing,
            .pose = {line.box},
            .role = Item::Role::Leader,
            .opacity = label.get(field::opacity)};
}

} // namespace

QString calloutResultKey(int page) {
    return "callouts:" + QString::number(page + 1);
}

bool addCallouts(PageWork& work, const QSet<QString>& yielding) {
    constexpr ListField crowdedNote{"crowded"};
    const std::vector<Callout> callouts = findCallouts(work);
    if (callouts.empty())
        return false;
    callouts::Problem problem = calloutProblem(work, callouts, yielding);
    const LayoutResult earlier = work.context.document.results.value(calloutResultKey(work.number));
    LayoutResult result{digestOf(problem, callouts), work.page.size};
    const bool holds = earlier.inputs == result.inputs;
    startFrom(earlier, holds, callouts, problem);

    const std::vector<callouts::Placement> placements = solve(problem);
    QStringList crowded = holds ? Properties(earlier.notes).get(crowdedNote) : QStringList();
    for (std::size_t i = 0; i < callouts.size(); ++i) {
        const auto& [node, floats, label] = callouts[i];
        const auto& [box, leader, clear] = placements[i];
        if (!leader.empty())
            work.page.items.push_back(leaderItem(*node, leader, work.page.background, work.context.media));
        if (!floats)
            continue;
        work.add(work.draw(alignedAwayFrom(*node, box, label.site), {box}));
        result.poses.insert(node->id, {box.translated(-label.site)});
        if (!clear && !holds)
            crowded << node->id;
        if (crowded.contains(node->id))
            work.warn(*node, label.fixed ? "runs into another label, a leader or a text where it was put"
                                         : "finds no free place for itself and its leader; make its figure "
                                           "smaller, or shorten the labels");
    }
    result.notes.insert(crowdedNote.key, ListField::write(crowded));
    if (!result.poses.isEmpty())
        work.results.insert(calloutResultKey(work.number), result);
    return true;
}

} // namespace inlay
