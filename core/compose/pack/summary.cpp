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
    QJsonObject json = notes.json();
    json.insert(note::runnersUp, runnersUp);
    writeProblems(json, summary.problems);
    return json;
}

Summary readSummary(const QJsonObject& json) {
    const Properties notes(json);
    Summary summary{.origin = notes.get(note::origin),
                    .order = keptOrder(notes),
                    .ends = notes.get(note::ends),
                    .pinned = notes.get(note::pinned),
                    .features = notes.get(note::features),
                    .amounts = notes.get(note::amounts),
                    .container = notes.get(note::container),
                    .fill = notes.get(note::fill),
                    .basis = notes.get(note::basis),
                    .rough = notes.get(note::rough)};
    for (const auto each : json[note::runnersUp].toArray())
        summary.runnersUp.push_back(keptOrder(Properties(each.toObject())));
    summary.problems = readProblems(json);
    return summary;
}

} // namespace inlay::packing
