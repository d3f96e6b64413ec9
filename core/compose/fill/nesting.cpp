#include "core/compose/fill/nesting.h"

#include "core/document/fields/content.h"
#include "core/layout/fill/tuning.h"

#include <map>

namespace inlay {
namespace {

ContentSetup setUpNesting(const Node& group, Size size, std::span<const Cell> cells,
                          const FillChildren& children, const Drift& drift, const Context& context) {
    std::vector<Contents> contents;
    for (std::size_t i = 0; i < cells.size(); ++i)
        contents.push_back(
            children.fragmentAt(i, {Box::of(cells[i].pose.box.size()), cells[i].pose.rotation}));
    ContentSetup setup = setUpContent(group, size, cells, contents, context);
    std::map<int, std::vector<int>> units;
    for (std::size_t k = 0; k < setup.cellIndices.size(); ++k) {
        content::Element& element = setup.problem.elements[k];
        const int cell = setup.cellIndices[k];
        element.fixed = drift.drifters[cell] ? std::nullopt : std::optional(element.home);
        element.asleep =
            inherited(field::alignment, *cells[cell].node, group) >= fill::tuning::leastAlignment;
        if (drift.main >= 0)
            element.central = cell == drift.main;
        if (element.free() && !element.asleep && drift.units[cell] >= 0) {
            element.unit = drift.units[cell];
            units[element.unit].push_back(static_cast<int>(k));
        }
    }
    for (const auto& [unit, members] : units) {
        for (const Axis axis : axes)
            setup.problem.ties.push_back({axis, members});
    }
    return setup;
}

} // namespace

Drift driftIn(const RoughPage& page, const fill::Trial& trial, std::span<const Cell> cells) {
    const fill::Problem& problem = page.problem;
    const fill::Structure& structure = *trial.structure;
    std::vector<bool> drifters(cells.size());
    // Pictures stay with their captions, and the rest gathers on them.
    QSet<int> pictured;
    for (int i = 0; i < std::ssize(cells); ++i) {
        if (problem.elements[i].kind == fill::Kind::Picture && structure.units[i] >= 0)
            pictured.insert(structure.units[i]);
    }
    for (int i = 0; i < std::ssize(cells); ++i) {
        drifters[i] = problem.elements[i].weights.alignment < fill::tuning::leastAlignment &&
                      problem.elements[i].kind != fill::Kind::Picture &&
                      !pictured.contains(structure.units[i]);
    }
    for (const int end : endsOf(structure.tree, structure.reading))
        structure.tree.forEachElement(end, [&](int i) { drifters[i] = false; });
    for (int i = 0; i < std::ssize(cells); ++i)
        drifters[i] = drifters[i] || !cells[i].node->get(field::anchor).isEmpty();

    const auto& parts = problem.tree.parts;
    if (std::ranges::any_of(parts, [](const fill::Part& part) { return part.fixed.has_value(); })) {
        for (const int offender : offendersIn(problem, structure, trial.placement))
            drifters[offender] = true;
    }
    for (int part = 0; part < std::ssize(parts); ++part) {
        if (parts[part].fixed)
            problem.tree.forEachElement(part, [&](int i) { drifters[i] = false; });
    }
    return {std::move(drifters), structure.units, structure.reading.main};
}

Nesting::Nesting(const Node& group, Size size, std::vector<Cell> cells, const FillChildren& children,
                 const Drift& drift, const Context& context)
    : cells_(std::move(cells)), setup_(setUpNesting(group, size, cells_, children, drift, context)),
      solver_(setup_.problem) {}

std::vector<Pose> Nesting::poses() const {
    std::vector<Pose> poses;
    for (const Cell& cell : cells_)
        poses.push_back(cell.pose);
    for (std::size_t k = 0; k < setup_.cellIndices.size(); ++k) {
        Box& box = poses[setup_.cellIndices[k]].box;
        box = Box::of(box.size()).translated(solver_.state().offsets[k]);
    }
    return poses;
}

std::vector<int> Nesting::misfits() const {
    std::vector<int> misfits;
    for (const int misfit : solver_.misfits()) {
        if (!solver_.problem().elements[misfit].fixed)
            misfits.push_back(setup_.cellIndices[misfit]);
    }
    return misfits;
}

} // namespace inlay
