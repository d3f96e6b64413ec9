#pragma once

#include "core/layout/pack/voronoi.h"

namespace inlay::pack {

/// The paper's relaxation as printed, in scalar code on one thread: a map of distances and closest points for
/// each element, a depth-tested Voronoi diagram, and the mean offset along each cell's border. It has the
/// grid and the reach of the `Voronoi` that it is compared with.
class LiteralRelaxation {
public:
    LiteralRelaxation(const Plate& plate, const Grid& grid, double reach);

    void step();

private:
    struct Texel {
        float distance;
        float closestX; ///< the way to the closest point of the outline
        float closestY;
    };
    struct Primitive {
        Vec2 position; ///< in cells
        Vec2 anchor;   ///< the same, within its map
        int columns;
        int rows;
        std::vector<Texel> map;
    };

    void drawDiagram();

    Grid grid_;
    std::vector<Primitive> primitives_;
    std::vector<Texel> nearest_;
    std::vector<int> owners_;
};

} // namespace inlay::pack
