#include "core/compose/pack/setup.h"

#include "core/compose/pack/legend.h"
#include "core/compose/pack/room.h"
#include "core/compose/pack/sizes.h"
#include "core/compose/pack/traits.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "core/layout/pack/inference.h"
#include "core/layout/pack/spread.h"
#include "core/media/library.h"
#include "core/support/errors.h"

#include <QCryptographicHash>

namespace inlay::packing {
namespace {

void addElements(Setup& setup, const Loaded& loaded, std::span<const double> scales, double factor) {
    const double turn = loaded.group.get(field::rotate);
    for (std::size_t i = 0; i < scales.size(); ++i) {
        const Member& member = *setup.members[i];
        const Node& node = *member.node;
        const auto pin = node.find(field::pin);
        setup.problem.elements.push_back(
            {.shape = member.cutout->shape,
             .scale = scales[i] * factor,
             .angle = node.get(field::rotation),
             .turn = pin || node.get(field::upright) ? 0 : turn,
             .pin = pin ? std::optional(Box::of(loaded.size).pointAt(*pin)) : std::nullopt,
             .pivot = Box::of(member.cell).centre(),
             .pocket = member.cutout->look.pocket});
        if (pin)
            setup.summary.pinned << node.id;
    }
}

/// A heading that is pinned among pictures is no example of their order.
std::vector<pack::Pin> examplesOf(const Setup& setup) {
    const auto isText = [](const Member* member) { return member->node->kind() == NodeKind::Text; };
    const bool ofWords = 2 * std::ranges::count_if(setup.members, isText) > std::ssize(setup.members);
    std::vector<pack::Pin> pins;
    for (int i = 0; i < std::ssize(setup.members); ++i) {
        if (const auto& pin = setup.problem.elements[i].pin; pin && (ofWords || !isText(setup.members[i])))
            pins.push_back({i, *pin});
    }
    return pins;
}

void chooseRule(Setup& setup, const Node& group, const Traits& traits) {
    Summary& summary = setup.summary;
    pack::Rule rule;
    const Box& box = summary.container;
    const std::vector<pack::Pin> pins = examplesOf(setup);
    if (group.has(field::order)) {
        rule = pack::fittedToPins(traits.toRule(readOrder(group), box), traits.features(), pins, box);
        summary.origin = Origin::Chosen;
    } else {
        const pack::Inference inference = pack::inferRule(traits.features(), pins, box);
        rule = inference.rule;
        if (!rule.terms.empty())
            summary.origin = inference.confident ? Origin::Inferred : Origin::Guessed;
        for (const pack::Rule& rule : inference.runnersUp)
            summary.runnersUp.push_back(traits.toOrder(rule, box));
    }
    summary.order = traits.toOrder(rule, box);
    summary.ends = traits.endsOf(rule);
    pack::impose(setup.problem, std::move(rule), traits.features());
}

QString basisOf(const Loaded& loaded) {
    const Node& group = loaded.group;
    const QStringList parts{group.get(field::sizeBy), group.get(field::shapeWord), group.get(field::font),
                            QString::number(group.get(field::shuffle), 'f', 0),
                            group.get(field::oval) ? "oval" : ""};
    return QCryptographicHash::hash(parts.join('\n').toUtf8() + loaded.digests, QCryptographicHash::Sha1)
        .toHex();
}

QStringList numberColumns(const Table& table) {
    QStringList names;
    for (const Column& column : std::span(table.columns).subspan(1))
        if (column.kind == ColumnKind::Number)
            names << column.name;
    return names;
}

} // namespace

Loaded load(const Node& group, Size size, const LayoutResult& earlier, const Context& context) {
    Loaded loaded{group, size};
    Sources own(&context.sources);
    const auto attempt = [&](const auto& read) {
        try {
            read();
        } catch (const InputError& error) {
            loaded.faults.push_back({Problem::Severity::Error, group.id, error.message()});
        }
    };
    if (group.has(field::table))
        attempt([&] { loaded.table.emplace(loadTable(group, own, context.media.cache), group); });
    attempt([&] { loaded.shape = loadShape(group, areaOf(group, size), context.readingThrough(own)); });
    for (const SourceFile& file : own.used())
        loaded.digests += file.digest;
    loaded.members = loadMembers(group, size, earlier, context);
    return loaded;
}

Setup setUp(const Loaded& loaded, bool dragging, MediaLibrary& media) {
    constexpr double usualGapShare = 0.03; // of the spacing
    constexpr double obstacleShare = 0.1;
    const Node& group = loaded.group;
    const Box area = areaOf(group, loaded.size);
    Setup setup;
    for (const Member& member : loaded.members)
        if (!member.fixed && member.cutout->shape)
            setup.members.push_back(&member);
    setup.problem.container = pack::Container(area);
    setup.summary.container = area;
    if (setup.members.empty())
        return setup;

    pack::Problem& problem = setup.problem;
    const double spacing = std::sqrt(area.area() / setup.members.size());
    problem.gap =
        group.find(field::minGap).value_or(std::min(field::minGap.fallback, usualGapShare * spacing));
    problem.container =
        containerOf(group, area, loaded.shape, loaded.members, problem.gap + obstacleShare * spacing, media);
    if (!dragging && (group.get(field::densest) || group.has(field::fill)))
        problem.effort = group.get(field::densest) ? pack::Effort::Utmost : pack::Effort::Some;
    problem.seed = static_cast<unsigned>(group.get(field::shuffle));

    const JoinedTable* table = loaded.table ? &*loaded.table : nullptr;
    QStringList warnings = table ? table->warnings() : QStringList();
    const std::vector<double> scales = relativeScales(group, setup.members, table, warnings);
    Summary& summary = setup.summary;
    summary.fill = group.get(field::densest)
                       ? field::fill.max
                       : group.find(field::fill).value_or(comfortableFill(setup.members, scales));
    addElements(setup, loaded, scales,
                std::sqrt(summary.fill * problem.container.area() / inkAreaOf(setup.members, scales)));
    // Sizes that stand for something must keep their ratios, but should not pulse under the pointer.
    problem.yield = group.get(field::sizeBy).isEmpty() ? pack::Yield::Pinned
                    : dragging                         ? pack::Yield::Nothing
                                                       : pack::Yield::All;

    const Traits traits(group, setup.members, scales, table, warnings);
    setup.features.assign(traits.features().begin(), traits.features().end());
    summary.container = problem.container.bounds();
    summary.features = traits.names();
    summary.amounts = table ? numberColumns(table->table()) : QStringList();
    summary.basis = basisOf(loaded);
    chooseRule(setup, group, traits);
    warnings.removeDuplicates();
    for (const QString& warning : std::as_const(warnings))
        summary.problems.push_back({Problem::Severity::Warning, group.id, warning});
    return setup;
}

} // namespace inlay::packing
