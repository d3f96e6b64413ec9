#pragma once

#include "core/compose/pack/summary.h"

namespace inlay::packing {

/// One term of an order, as a drawing.
struct Axis {
    std::vector<Vec2> path; ///< from where the feature is least; an arrowhead belongs at its end
    QString name;
    QString least;
    QString most;
    /// Whether it runs beside the container, where nothing covers it.
    bool beside = false;
    std::vector<double> rings; ///< radii around `centre`
    Vec2 centre;
    pack::Direction direction = pack::Direction::Right;

    /// Such as "size: small to large".
    QString caption() const;
};

/// An axis along one of the container's sides keeps `offset` from it. A mirrored term has two, and clusters
/// have none.
std::vector<Axis> axesOf(const Summary& summary, double offset);

/// The two barbs and, between them, the tip of an arrowhead at the axis's end.
std::vector<Vec2> arrowHeadOf(const Axis& axis, double size);

} // namespace inlay::packing
