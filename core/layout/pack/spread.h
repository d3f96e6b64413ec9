#pragma once

#include "core/layout/pack/problem.h"

namespace inlay::pack {

/// Gives the problem the rule, and its elements their ranks.
void impose(Problem& problem, Rule rule, std::span<const Feature> features);

/// The forward layout: a place for each element that follows the rule, with like near like wherever the rule
/// is silent. Each element gets a share of the container that suits its area, and pinned ones stay.
std::vector<Placement> spread(const Problem& problem, std::span<const Feature> features);

} // namespace inlay::pack
