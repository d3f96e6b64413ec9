#include "core/compose/retarget/remarks.h"

namespace inlay {
namespace {

QString summaryOf(const DevicePlan& plan) {
    const retarget::Costs& costs = plan.costs;
    QString text =
        QString("%1 %2, cost %3 (space %4, size %5, aspect %6, topology %7, order %8, grouping %9, "
                "legibility %10)")
            .arg(plan.pageCount())
            .arg(plan.pageCount() == 1 ? "page" : "pages");
    for (const double cost : {costs.total(), costs.space, costs.size, costs.aspect, costs.topology,
                              costs.order, costs.grouping, costs.legibility})
        text = text.arg(std::max(cost, 0.0), 0, 'f', 2);
    return text;
}

QStringList idsOf(retarget::ViewSet views, const DevicePlan& plan) {
    QStringList ids;
    for (qsizetype i = 0; i < plan.ids.size(); ++i) {
        if (views & retarget::only(i))
            ids << plan.ids[i];
    }
    return ids;
}

} // namespace

std::vector<Problem> remarksOn(const DevicePlan& plan, const QString& deviceLabel) {
    std::vector<Problem> remarks{{Problem::Severity::Note, {}, deviceLabel + ": " + summaryOf(plan)}};
    if (plan.method != RetargetMethod::Adapt)
        return remarks;
    const auto warn = [&](retarget::ViewSet views, const QString& cause) {
        const QStringList ids = idsOf(views, plan);
        remarks.push_back({Problem::Severity::Warning, ids.front(),
                           QString("%1: %2: \"%3\"").arg(deviceLabel, cause, ids.join("\", \""))});
    };

    std::vector<retarget::ViewSet> pages;
    retarget::ViewSet illegible = 0;
    for (const retarget::Page& page : plan.pages) {
        pages.push_back(0);
        for (const retarget::Placement& placement : page) {
            pages.back() |= retarget::only(placement.view);
            if (!retarget::isLegible(plan.problem.views[placement.view], placement))
                illegible |= retarget::only(placement.view);
        }
    }
    if (illegible)
        warn(illegible, "a page that was arranged by hand is too full for these to be legible");
    for (const retarget::ViewSet group : plan.problem.together) {
        if (std::ranges::none_of(pages, [group](retarget::ViewSet page) { return (page & group) == group; }))
            warn(group, "these could not be kept on one page");
    }
    return remarks;
}

} // namespace inlay
