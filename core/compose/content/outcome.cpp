#include "core/compose/content/outcome.h"

#include "core/compose/problem_notes.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/kinds.h"

#include <QJsonArray>

namespace inlay {
namespace {

// The keys of LayoutResult::notes.
namespace note {
constexpr ObjectField cells{"cells"};
constexpr ListField held{"held"};
constexpr PointField hubShift{"hubShift"};
constexpr BoxField view{"view"};
constexpr ObjectField digests{"digests"};
constexpr QLatin1String guides{"guides"};
} // namespace note

QJsonArray guidesToJson(const std::array<std::vector<double>, 2>& guides) {
    QJsonArray json;
    for (const std::vector<double>& positions : guides) {
        QJsonArray numbers;
        std::ranges::copy(positions, std::back_inserter(numbers));
        json.append(numbers);
    }
    return json;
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

Problem misfitProblem(const Node& element, Misfit cause, double margin) {
    constexpr std::array causes{
        "where it is pinned or locked, it leaves the page or is within %1 px of other ink",
        "no free space on the page keeps it %1 px from other ink; make room with a larger gap or a smaller "
        "margin",
        "even with the pictures and charts at their smallest, and %1 px between inks, there is no room for "
        "it; "
        "use a larger page, smaller type or fewer words"};
    return {Problem::Severity::Error, element.id,
            quotedName(element) + " does not fit: " + QString(causes[static_cast<int>(cause)]).arg(margin)};
}

void writeGuides(QJsonObject& notes, const std::array<std::vector<double>, 2>& guides) {
    notes.insert(note::guides, guidesToJson(guides));
}

bool guidesStillHold(const QJsonObject& notes, const std::array<std::vector<double>, 2>& guides) {
    return !notes.contains(note::guides) || notes[note::guides] == guidesToJson(guides);
}

LayoutResult toResult(const ContentOutcome& outcome, std::span<const Cell> cells, Size size) {
    LayoutResult result{{}, size, {}, {}};
    QJsonObject boxes;
    QJsonObject digests;
    QStringList held;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const auto& [node, pose] = cells[i];
        result.poses.insert(node->id,
                            {Box::of(pose.box.size()).translated(outcome.corners[i]), pose.rotation});
        boxes.insert(node->id, BoxField::write(pose.box));
        if (const QString digest = outcome.digests.value(static_cast<qsizetype>(i)); !digest.isEmpty())
            digests.insert(node->id, digest);
        if (isHeld(*node))
            held.append(node->id);
    }
    Properties notes;
    notes.set(note::cells, boxes);
    notes.set(note::held, held);
    if (!digests.isEmpty())
        notes.set(note::digests, digests);
    notes.set(note::hubShift, outcome.hubShift);
    notes.set(note::view, outcome.view);
    result.notes = notes.json();
    writeProblems(result.notes, outcome.problems);
    return result;
}

std::optional<ContentOutcome> keptOutcome(const LayoutResult& result, std::span<const Cell> cells) {
    const Properties notes(result.notes);
    ContentOutcome outcome{{}, notes.get(note::hubShift), notes.get(note::view), {}};
    if (outcome.view.empty())
        outcome.view = Box::of(result.size);
    const QJsonObject digests = notes.get(note::digests);
    for (const Cell& cell : cells) {
        outcome.digests << digests[cell.node->id].toString();
        if (!result.poses.contains(cell.node->id))
            return std::nullopt;
        outcome.corners.push_back(result.poses[cell.node->id].box.origin());
    }
    outcome.problems = readProblems(result.notes);
    return outcome;
}

std::optional<ContentOutcome> warmStart(const LayoutResult& result, std::span<const Cell> cells, Size size) {
    const auto kept = keptOutcome(result, cells);
    // A fill's result has no cells, and other sizes.
    if (!kept || result.size.empty() || !Properties(result.notes).has(note::cells))
        return std::nullopt;
    const Properties notes(result.notes);
    const QJsonObject oldCells = notes.get(note::cells);
    const QStringList held = notes.get(note::held);
    const Transform resize(result.size, {Box::of(size)});

    ContentOutcome start{{}, resize.map(kept->hubShift), resize.map(Pose{kept->view}).box, {}, kept->digests};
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
