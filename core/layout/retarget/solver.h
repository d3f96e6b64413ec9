#pragma once

#include "core/layout/retarget/problem.h"

#include <stop_token>

// After Zeng, Chen, Hou, Shao, Chu and Chang, "Semi-Automatic Layout Adaptation for Responsive Multiple-View
// Visualization Design".
//
// Every view is on one page, inside the area, and overlaps no other. It has its least size unless a pinned
// page is too full. One problem gives one result, and a search that is stopped still returns a sound one.

namespace inlay::retarget {

/// The cheapest layout that annealing finds. The arrangement of `earlier` is kept, with new sizes, unless
/// that layout is clearly better: a small change to the problem then makes a small difference.
Pages solve(const Problem& problem, const Pages& earlier = {}, const std::stop_token& stop = {});

/// What `solve` gives without pinned pages, and then good layouts that differ plainly from it and from one
/// another, cheapest first. Up to `count` in all.
std::vector<Pages> alternatives(Problem problem, std::size_t count, const std::stop_token& stop = {});

} // namespace inlay::retarget
