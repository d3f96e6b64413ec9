#include "core/compose/problem_notes.h"

#include "core/document/properties.h"

#include <QJsonArray>

namespace inlay {
namespace {

namespace note {
constexpr QLatin1String problems{"problems"};
constexpr std::array severityNames{"note", "warning", "error"};
constexpr ChoiceField<Problem::Severity> severity{"severity", Problem::Severity::Warning, severityNames};
/// Format 1 allows this in place of a severity.
constexpr FlagField error{"error"};
constexpr TextField element{"element"};
constexpr TextField message{"message"};
} // namespace note

} // namespace

void writeProblems(QJsonObject& notes, std::span<const Problem> problems) {
    QJsonArray entries;
    for (const Problem& problem : problems) {
        Properties entry;
        entry.set(note::severity, problem.severity);
        entry.set(note::element, problem.nodeId);
        entry.set(note::message, problem.message);
        entries.append(entry.json());
    }
    notes.insert(note::problems, entries);
}

std::vector<Problem> readProblems(const QJsonObject& notes) {
    std::vector<Problem> problems;
    for (const auto json : notes[note::problems].toArray()) {
        const Properties entry(json.toObject());
        problems.push_back({entry.get(note::error) ? Problem::Severity::Error : entry.get(note::severity),
                            entry.get(note::element), entry.get(note::message)});
    }
    return problems;
}

} // namespace inlay
