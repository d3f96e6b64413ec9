#include "core/compose/content/outcome.h"

#include "core/compose/problem_notes.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"

#include <QJsonArray>

namespace inlay {
namespace {

// The keys of LayoutResult::notes.
namespace note {
constexpr ObjectField cells{"cells"};
constexpr ListField held{"held"};
constexpr PointField hubShift{"hubShift"};
constexpr BoxField view{"view"};
constexpr QLatin1String leaders{"leaders"};

constexpr PointField from{"from"};
constexpr PointField to{"to"};
} // namespace note

QJsonArray writeLeaders(std::span<const Leader> leaders) {
    QJsonArray array;
    for (const Leader& leader : leaders) {
        Properties entry;
        entry.set(note::from, leader.from);
        entry.set(note::to, leader.to);
        array.append(entry.json());
    }
    return array;
}

bool isHeld(const Node& element) {
    return element.has(field::pin) || !element.get(field::anchor).isEmpty();
}

/// Whether a cell is still about where it was, given how the group's size has changed.
bool sameSpot(const Box& was, const Box& now) {
    constexpr double mostShift = 0.25; // of the cell's size
    const Vec2 shift = now.centre() - was.centre();
    return std::abs(shift.x) <= mostShift * std::max(was.w, now.w) &&
           std::abs(shift.y) <= mostShift * std::max(was.h, now.h);
}

} // namespace

LayoutResult toResult(const ContentOutcome& outcome, std::span<const Cell> cells, Size size) {
    LayoutResult result{{}, size, {}, {}};
    QJsonObject boxes;
    QStringList held;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const auto& [node, pose] = cells[i];
        result.poses.insert(node->id,
                            {Box::of(pose.box.size()).translated(outcome.corners[i]), pose.rotation});
        boxes.insert(node->id, BoxField::write(pose.box));
        if (isHeld(*node))
            held.append(node->id);
    }
    Properties notes;
    notes.set(note::cells, boxes);
    notes.set(note::held, held);
    notes.set(note::hubShift, outcome.hubShift);
    notes.set(note::view, outcome.view);
    result.notes = notes.json();
    result.notes.insert(note::leaders, writeLeaders(outcome.leaders));
    writeProblems(result.notes, outcome.problems);
    return result;
}

std::optional<ContentOutcome> keptOutcome(const LayoutResult& result, std::span<const Cell> cells) {
    const Properties notes(result.notes);
    ContentOutcome outcome{{}, notes.get(note::hubShift), notes.get(note::view), {}, {}};
    if (outcome.view.empty())
        outcome.view = Box::of(result.size);
    for (const Cell& cell : cells) {
        if (!result.poses.contains(cell.node->id))
            return std::nullopt;
        outcome.corners.push_back(result.poses[cell.node->id].box.origin());
    }
    for (const auto json : result.notes[note::leaders].toArray()) {
        const Properties entry(json.toObject());
        outcome.leaders.push_back({entry.get(note::from), entry.get(note::to)});
    }
    outcome.problems = readProblems(result.notes);
    return outcome;
}

std::optional<ContentOutcome> warmStart(const LayoutResult& result, std::span<const Cell> cells, Size size) {
    const auto kept = keptOutcome(result, cells);
    if (!kept || result.size.empty())
        return std::nullopt;
    const Properties notes(result.notes);
    const QJsonObject oldCells = notes.get(note::cells);
    const QStringList held = notes.get(note::held);
    const Transform resize(result.size, {Box::of(size)});

    ContentOutcome start{{}, resize.map(kept->hubShift), resize.map(Pose{kept->view}).box, {}, {}};
    for (const auto& [node, pose] : cells) {
        const Box oldCell =
            oldCells.contains(node->id) ? resize.map(Pose{BoxField::read(oldCells[node->id])}).box : pose.box;
        // An element that loses its pin or anchor may lie anywhere, and could not get back through the
        // others.
        const bool released = !isHeld(*node) && held.contains(node->id);
        if (released || !sameSpot(oldCell, pose.box))
            return std::nullopt;
        const Vec2 travelled = resize.map(result.poses[node->id].box.centre()) - oldCell.centre();
        start.corners.push_back(pose.box.origin() + travelled);
    }
    return start;
}

} // namespace inlay
