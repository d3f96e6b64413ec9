#include "core/compose/pack/summary.h"

#include "core/compose/problem_notes.h"
#include "core/support/errors.h"

#include <QJsonArray>

namespace inlay::packing {
namespace {

namespace note {
constexpr std::array originNames{"similarity", "guessed", "inferred", "chosen"};
constexpr ChoiceField<Origin> origin{"origin", Origin::Similarity, originNames};
constexpr ListField ends{"ends", {}};
constexpr ListField pinned{"pinned", {}};
constexpr ListField features{"features", {}};
constexpr ListField amounts{"amounts", {}};
constexpr ListField columns{"columns", {}};
constexpr ListField categories{"categories", {}};
constexpr TextField decider{"decider"};
constexpr TextField task{"task"};
constexpr NumberField shrink{"shrink", 1, 0, 1};
constexpr NumberField growth{"growth", 1, 0, 1};
constexpr QLatin1String clusters{"clusters"};
constexpr ListField path{"path", {}};
constexpr BoxField cell{"cell"};
constexpr BoxField room{"room"};
constexpr BoxField container{"container"};
constexpr NumberField fill{"fill", 0, 0, 1};
constexpr TextField basis{"basis"};
constexpr FlagField rough{"rough", true};
constexpr QLatin1String runnersUp{"runnersUp"};
} // namespace note

Order keptOrder(const Properties& notes) {
    try {
        return readOrder(notes);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

QJsonObject toNotes(const Summary& summary) {
    Properties notes;
    notes.set(note::origin, summary.origin);
    writeOrder(notes, summary.order);
    notes.set(note::ends, summary.ends);
    notes.set(note::pinned, summary.pinned);
    notes.set(note::features, summary.features);
    notes.set(note::amounts, summary.amounts);
    notes.set(note::columns, summary.columns);
    notes.set(note::categories, summary.categories);
    notes.set(note::decider, summary.decider);
    notes.set(note::task, summary.task);
    notes.set(note::shrink, summary.shrink);
    notes.set(note::growth, summary.growth);
    notes.set(note::container, summary.container);
    notes.set(note::fill, summary.fill);
    notes.set(note::basis, summary.basis);
    notes.set(note::rough, summary.rough);

    QJsonArray runnersUp;
    for (const Order& order : summary.runnersUp) {
        Properties entry;
        writeOrder(entry, order);
        runnersUp.append(entry.json());
    }
    QJsonArray clusters;
    for (const Cluster& cluster : summary.clusters) {
        Properties entry;
        entry.set(note::path, cluster.path);
        entry.set(note::cell, cluster.cell);
        entry.set(note::room, cluster.room);
        clusters.append(entry.json());
    }
    QJsonObject json = notes.json();
    json.insert(note::clusters, clusters);
    json.insert(note::runnersUp, runnersUp);
    writeProblems(json, summary.problems);
    return json;
}

Summary readSummary(const QJsonObject& json) {
    constexpr double leastShare = 1e-3;
    const Properties notes(json);
    Summary summary{.origin = notes.get(note::origin),
                    .order = keptOrder(notes),
                    .ends = notes.get(note::ends),
                    .decider = notes.get(note::decider),
                    .pinned = notes.get(note::pinned),
                    .features = notes.get(note::features),
                    .amounts = notes.get(note::amounts),
                    .columns = notes.get(note::columns),
                    .categories = notes.get(note::categories),
                    .container = notes.get(note::container),
                    .fill = notes.get(note::fill),
                    .shrink = std::clamp(notes.get(note::shrink), leastShare, 1.0),
                    .growth = std::clamp(notes.get(note::growth), leastShare, 1.0),
                    .task = notes.get(note::task),
                    .basis = notes.get(note::basis),
                    .rough = notes.get(note::rough)};
    for (const auto each : json[note::runnersUp].toArray())
        summary.runnersUp.push_back(keptOrder(Properties(each.toObject())));
    for (const auto each : json[note::clusters].toArray()) {
        const Properties entry(each.toObject());
        if (!entry.get(note::path).isEmpty() && !entry.get(note::cell).empty())
            summary.clusters.push_back({entry.get(note::path), entry.get(note::cell), entry.get(note::room)});
    }
    summary.problems = readProblems(json);
    return summary;
}

} // namespace inlay::packing
