#include "core/compose/fill/fill_notes.h"

#include "core/document/fields/content.h"

#include <QJsonArray>

namespace inlay {
namespace {

namespace note {
constexpr QLatin1String stretches{"stretches"};
constexpr QLatin1String seats{"seats"};
constexpr QLatin1String weights{"weights"};
constexpr QLatin1String drawn{"drawn"};

constexpr std::array modeNames{"own", "loose", "floating", "beside"};
constexpr ChoiceField<fill::Seat::Mode> mode{"mode", fill::Seat::Mode::Own, modeNames};
constexpr TextField target{"target"};
constexpr ChoiceField<Side> side{"side", Side::Left, field::sideNames};
} // namespace note

/// By part. A row or column of a hand arrangement is named after its first and last elements, and one that a
/// seat adds after its number.
QStringList partNamesOf(const RoughPage& page, std::size_t count) {
    const auto& parts = page.problem.tree.parts;
    const auto endOf = [&](int part, bool first) {
        while (!page.nodes[part] && !parts[part].children.empty())
            part = first ? parts[part].children.front() : parts[part].children.back();
        return page.nodes[part] ? page.nodes[part]->id : QString();
    };
    QStringList names;
    for (int part = 0; part < std::ssize(parts); ++part)
        names << (page.nodes[part] ? page.nodes[part]->id : endOf(part, true) + " to " + endOf(part, false));
    for (std::size_t added = parts.size(); added < count; ++added)
        names << QString("added %1").arg(added - parts.size());
    return names;
}

/// Changes when a weight of the group or of any element does.
double sumOfWeights(const fill::Problem& problem) {
    const fill::Weights& group = problem.weights;
    double sum = group.closeness + 2 * group.alignment + 4 * group.growth + 8 * group.balance;
    for (const fill::Element& element : problem.elements) {
        const fill::Weights& own = element.weights;
        sum += own.closeness - group.closeness + own.alignment - group.alignment + own.growth - group.growth;
    }
    return sum;
}

} // namespace

bool areFillNotes(const QJsonObject& notes) {
    return notes.contains(note::stretches);
}

void writeChoice(QJsonObject& notes, const RoughPage& page, const fill::Choice& choice) {
    const QStringList names = partNamesOf(page, choice.stretches.size());
    QJsonObject stretches;
    for (int part = 0; part < std::ssize(choice.stretches); ++part) {
        if (choice.stretches[part] != 0)
            stretches.insert(names[part], choice.stretches[part]);
    }
    QJsonObject seats;
    for (int part = 0; part < std::ssize(choice.seats); ++part) {
        const fill::Seat& seat = choice.seats[part];
        Properties entry;
        entry.set(note::mode, seat.mode);
        if (seat.target >= 0) {
            entry.set(note::target, names[seat.target]);
            entry.set(note::side, seat.side);
        }
        if (seat != fill::Seat{})
            seats.insert(names[part], entry.json());
    }
    notes.insert(note::stretches, stretches);
    notes.insert(note::seats, seats);
    notes.insert(note::weights, sumOfWeights(page.problem));
}

fill::Start readStart(const QJsonObject& notes, const RoughPage& page) {
    if (!areFillNotes(notes))
        return {};
    const QJsonObject stretches = notes[note::stretches].toObject();
    const QJsonObject seats = notes[note::seats].toObject();
    const std::size_t count = page.problem.tree.parts.size();
    const QStringList names = partNamesOf(page, count + seats.size());
    fill::Choice choice{{}, fill::Seats(count)};
    for (const QString& name : names)
        choice.stretches.push_back(
            std::clamp(stretches[name].toDouble(), -fill::mostStretch, fill::mostStretch));
    for (int part = 0; part < std::ssize(choice.seats); ++part) {
        const Properties entry(seats[names[part]].toObject());
        const auto target = entry.has(note::target) ? names.indexOf(entry.get(note::target)) : -1;
        const bool isLost = entry.get(note::mode) == fill::Seat::Mode::Beside &&
                            (target < 0 || target >= std::ssize(choice.seats));
        if (!isLost)
            choice.seats[part] = {entry.get(note::mode), static_cast<int>(target), entry.get(note::side)};
    }
    constexpr double rounding = 1e-9;
    return {.earlier = std::move(choice),
            .steered = std::abs(notes[note::weights].toDouble() - sumOfWeights(page.problem)) > rounding};
}

void writeDrawnSize(QJsonObject& notes, const QString& id, Size size) {
    QJsonObject sizes = notes.take(note::drawn).toObject();
    sizes.insert(id, SizeField::write(size));
    notes.insert(note::drawn, sizes);
}

std::optional<Size> readDrawnSize(const QJsonObject& notes, const QString& id) {
    const QJsonValue size = notes[note::drawn][id];
    return SizeField::expected(size).isEmpty() ? std::optional(SizeField::read(size)) : std::nullopt;
}

} // namespace inlay
