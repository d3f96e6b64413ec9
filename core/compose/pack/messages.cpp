#include "core/compose/pack/messages.h"

#include "core/document/fields/pack.h"
#include "core/document/kinds.h"
#include "core/layout/pack/inference.h"
#include "core/layout/pack/pins.h"

namespace inlay::packing {
namespace {

using Severity = Problem::Severity;

QString percent(double share) {
    return QString::number(share * 100, 'f', share < 0.1 ? 1 : 0) + '%';
}

QString onRule(const Summary& summary) {
    QString text = "ordered by " + inWords(summary.order);
    if (summary.origin == Origin::Guessed)
        text += summary.decider.isEmpty()
                    ? QString(" (a guess: pin more to be sure)")
                    : QString(" (a guess: pin \"%1\" to settle it)").arg(summary.decider);
    if (summary.origin == Origin::Similarity)
        text += std::cmp_less(summary.pinned.size(), pack::fewestPins)
                    ? QString(", since a rule takes %1 pins").arg(pack::fewestPins)
                    : QString(", since the pins follow no rule");
    QStringList others;
    for (const Order& order : summary.runnersUp)
        others << '"' + inWords(order) + '"';
    return others.isEmpty() ? text : text + "; or perhaps " + others.join(" or ");
}

Problem onClash(const Setup& setup, const pack::Clash& clash, Severity severity, const QString& remedy) {
    const Node& node = *setup.members[clash.element]->node;
    const bool isOff = !setup.problem.container.bounds().contains(*setup.problem.elements[clash.element].pin);
    const QString cause =
        clash.other == pack::Clash::wall
            ? quotedName(node) + (isOff ? " is pinned outside the container"
                                        : " is pinned too near the container's edge or a locked element")
            : QString("the pins of %1 and %2 make them overlap")
                  .arg(quotedName(node), quotedName(*setup.members[clash.other]->node));
    return {severity, node.id, cause + remedy};
}

void addClashes(std::vector<Problem>& messages, const Setup& setup, const pack::Solver& solver) {
    const double growth = solver.plate().growth();
    const std::vector<pack::Clash> left = pack::clashesOfPins(solver.problem(), growth);
    for (const pack::Clash& clash : left)
        messages.push_back(onClash(setup, clash, Severity::Error, {}));
    const bool allYield = setup.problem.yield == pack::Yield::All;
    if (allYield && growth < solver.ceiling())
        return;
    for (const pack::Clash& clash : pack::clashesOfPins(setup.problem, allYield ? 1 : growth)) {
        if (std::ranges::find(left, clash) == left.end())
            messages.push_back(onClash(setup, clash, Severity::Warning,
                                       allYield ? " at full size, so all elements are drawn smaller"
                                                : " at full size, so what is pinned is drawn smaller"));
    }
}

void addStrayPins(std::vector<Problem>& messages, const Loaded& loaded, const Setup& setup,
                  const pack::Plate& plate) {
    if (loaded.group.get(field::clusterBy).isEmpty())
        return;
    for (int i = 0; i < plate.size(); ++i) {
        const Node& node = *setup.members[i]->node;
        if (!plate.pinned(i) || setup.problem.elements[i].keepsSize)
            continue;
        const Box own = setup.problem.elements[i].cell.value_or(Box()).grown(plate[i].radius() / 8);
        if (united(own, plate[i].bounds()).area() > own.area() + 1)
            messages.push_back(
                {Severity::Warning, node.id, quotedName(node) + " is pinned outside its cluster"});
    }
}

} // namespace

std::vector<Problem> messagesOn(const Loaded& loaded, const Setup& setup, const pack::Solver& solver) {
    constexpr double noticeableGrowth = 0.995;
    const Summary& summary = setup.summary;
    const Node& group = loaded.group;
    const double growth = solver.plate().growth() * summary.shrink;
    const QString reached = percent(summary.fill * growth * growth);
    std::vector<Problem> messages;
    if (!summary.pinned.isEmpty() && summary.origin != Origin::Chosen &&
        group.get(field::clusterBy).isEmpty())
        messages.push_back({Severity::Note, group.id, onRule(summary)});
    addClashes(messages, setup, solver);
    addStrayPins(messages, loaded, setup, solver.plate());
    if (!loaded.captions.drawings.isEmpty() && solver.plate().growth() < noticeableGrowth)
        messages.push_back(
            {Severity::Warning, group.id,
             QString("the captions have no room at their size, and are drawn at %1 px; shorten them, "
                     "number them or enlarge the plate")
                 .arg(loaded.captions.style.font.size * solver.plate().growth(), 0, 'f', 1)});
    if (group.get(field::densest))
        messages.push_back({Severity::Note, group.id, "the densest fill found is " + reached});
    else if (group.has(field::fill) && growth < noticeableGrowth)
        messages.push_back({Severity::Warning, group.id,
                            QString("a fill of %1 does not fit, so all elements were shrunk to %2 of their "
                                    "size, which fills %3")
                                .arg(percent(summary.fill), percent(growth), reached)});

    QStringList misfits;
    for (const int misfit : solver.misfits())
        misfits << setup.members[misfit]->node->id;
    if (!misfits.isEmpty())
        messages.push_back({Severity::Error, misfits.front(),
                            QString("at no size is there room for %1 with a gap of %2 px")
                                .arg(someOf(misfits), QString::number(setup.problem.gap))});
    return messages;
}

} // namespace inlay::packing
