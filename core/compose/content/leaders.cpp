#include "core/compose/content/leaders.h"

#include "core/document/fields/content.h"
#include "core/media/figure.h"

#include <QJsonArray>

namespace inlay {
namespace {

namespace note {
constexpr QLatin1String leaders{"leaders"};
constexpr PointField from{"from"};
constexpr PointField to{"to"};
} // namespace note

/// From just outside the element's ink to its anchor.
Leader leaderOf(const content::Solver& solver, std::size_t index, const content::Anchor& anchor) {
    constexpr double standOff = 3;
    const content::Element& element = solver.problem().elements[index];
    const auto& offsets = solver.state().offsets;
    const Vec2 to = offsets[anchor.host] + anchor.point;
    const Vec2 edge = offsets[index] + std::ranges::min(element.ink->outline(), {}, [&](Vec2 point) {
                          return length(offsets[index] + point - to);
                      });
    return {edge + content::capped(to - edge, standOff), to};
}

} // namespace

std::vector<Leader> leadersOf(const content::Solver& solver, std::span<const Cell> cells,
                              std::span<const int> cellIndices) {
    std::vector<Leader> leaders;
    for (std::size_t i = 0; i < cellIndices.size(); ++i) {
        const auto& anchor = solver.problem().elements[i].anchor;
        if (anchor && cells[cellIndices[i]].node->get(field::leader))
            leaders.push_back(leaderOf(solver, i, *anchor));
    }
    return leaders;
}

Item leaderItem(const Leader& leader, const QString& groupId) {
    constexpr double dotRadius = 2;
    constexpr QColor grey{0x6b, 0x72, 0x80};
    const Box box = Box::between(leader.from, leader.to).grown(dotRadius);
    const Vec2 end = leader.to - box.origin();
    auto figure = std::make_shared<Figure>(box.size());
    figure->add({.path = linePath({leader.from - box.origin(), end}), .stroke = grey});
    figure->add({.path = circlePath(end, dotRadius), .fill = grey});
    return {groupId, std::move(figure), {box}, Item::Role::Decoration};
}

void writeLeaders(QJsonObject& notes, std::span<const Leader> leaders) {
    QJsonArray array;
    for (const Leader& leader : leaders) {
        Properties entry;
        entry.set(note::from, leader.from);
        entry.set(note::to, leader.to);
        array.append(entry.json());
    }
    notes.insert(note::leaders, array);
}

std::vector<Leader> readLeaders(const QJsonObject& notes) {
    std::vector<Leader> leaders;
    for (const auto json : notes[note::leaders].toArray()) {
        const Properties entry(json.toObject());
        leaders.push_back({entry.get(note::from), entry.get(note::to)});
    }
    return leaders;
}

} // namespace inlay
