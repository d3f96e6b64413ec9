#pragma once

#include "core/layout/content/problem.h"

namespace inlay::content {

/// The offset nearest to `wish` at which an element is inside the area and keeps its margin from the
/// `obstacles`, to within a pixel or so. The whole area is searched, enclosed openings too.
std::optional<Vec2> nearestFreeOffset(const Problem& problem, std::span<const Vec2> offsets, int element,
                                      std::span<const int> obstacles, Vec2 wish);

/// Moves what still breaks a margin to the nearest free space, and returns the elements for which there is
/// none. Fixed and large elements have the first claim to their places. Anchored ones are left out.
std::vector<int> relocateOffenders(const Problem& problem, std::span<Vec2> offsets);

/// Moves each misfit text that lies on another text below all other ink, where it can still be read.
void unpileTexts(const Problem& problem, std::span<const int> misfits, std::span<Vec2> offsets);

/// Whether all but the anchored elements are as clear of each other and of the area's edge as moving could
/// make them.
bool marginsHold(const Problem& problem, std::span<const Vec2> offsets);

/// Gives each anchored element the free offset nearest to its point, hosts first. Returns those that find
/// none.
std::vector<int> placeAnchored(const Problem& problem, std::span<Vec2> offsets);

} // namespace inlay::content
