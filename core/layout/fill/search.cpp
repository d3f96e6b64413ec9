#include "core/layout/fill/search.h"

#include "core/layout/fill/tuning.h"

#include <utility>

namespace inlay::fill {
namespace {

Trial evaluate(const Problem& problem, Choice choice, std::shared_ptr<const Structure> structure) {
    choice.stretches.resize(structure->tree.parts.size());
    Trial trial{std::move(choice), std::move(structure)};
    trial.placement = place(problem, *trial.structure, trial.choice.stretches, Wrapping::Estimated);
    trial.cost = costOf(problem, *trial.structure, trial.placement).total();
    for (const int variable : trial.structure->variables)
        trial.cost += tuning::changeWeight * std::pow(trial.choice.stretches[variable], 2);
    for (const Seat& seat : trial.choice.seats) {
        trial.cost += seat.mode == Seat::Mode::Floating ? tuning::floatingCost
                      : seat.mode == Seat::Mode::Beside ? tuning::reseatingCost
                                                        : 0;
    }
    return trial;
}

} // namespace

Trial tryChoice(const Problem& problem, Choice choice) {
    const std::size_t count = problem.tree.parts.size();
    choice.seats.resize(count);
    for (std::size_t part = 0; part < count; ++part) {
        if (!problem.tree.parts[part].fixed)
            choice.seats[part] = {};
    }
    auto structure = std::make_shared<Structure>(structureOf(problem, seated(problem.tree, choice.seats)));
    return evaluate(problem, std::move(choice), std::move(structure));
}

Trial restretched(const Problem& problem, const Trial& trial, std::vector<double> stretches) {
    return evaluate(problem, {std::move(stretches), trial.choice.seats}, trial.structure);
}

Descent::Descent(Trial start, double firstStep, double lastStep)
    : best_(std::move(start)), step_(firstStep), lastStep_(lastStep) {}

void Descent::advance(const Problem& problem) {
    constexpr double leastGain = 1e-4;
    const std::vector<int>& variables = best_.structure->variables;
    std::vector<double> stretches = best_.choice.stretches;
    double& stretch = stretches[variables[variable_]];
    stretch = std::clamp(stretch + direction_ * step_, -mostStretch, mostStretch);
    if (Trial trial = restretched(problem, best_, std::move(stretches));
        trial.cost < best_.cost - leastGain) {
        best_ = std::move(trial);
        improved_ = true;
        mayTurn_ = false;
        return;
    }
    if (std::exchange(mayTurn_, !mayTurn_)) {
        direction_ = -direction_;
        return;
    }
    variable_ = (variable_ + 1) % variables.size();
    if (variable_ == 0 && !std::exchange(improved_, false))
        step_ /= 2;
}

} // namespace inlay::fill
