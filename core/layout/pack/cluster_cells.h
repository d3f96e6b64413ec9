#pragma once

#include "core/layout/pack/container.h"
#include <optional>

namespace inlay::pack {

/// What a cluster asks of its cell.
struct ClusterNeeds {
    double area = 0;          ///< in proportion to the others'
    Size least;               ///< for its largest element
    double heading = 0;       ///< the height that is kept free at the top
    std::optional<Vec2> seed; ///< about where it should lie
};

/// Cuts `box` into one cell for each cluster, with a gutter between them, so that each gets its share of what
/// the container has within the box. They lie by their seeds if any has one, or else in rows, as one reads.
/// `rim` is the width along a cell's sides that its elements leave empty.
std::vector<Box> cutIntoCells(const Container& container, const Box& box,
                              std::span<const ClusterNeeds> clusters, double gutter, double rim);

} // namespace inlay::pack
