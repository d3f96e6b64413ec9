#pragma once

#include "core/layout/pack/plate.h"
#include "core/layout/pack/stamp.h"

#include <limits>

namespace inlay::pack {

/// What the border of one element's Voronoi cell says about it. Lengths are in the grid's cells.
struct Border {
    float length = 0;
    /// The sum of the ways from the outline to the border, which is the paper's step.
    float pullX = 0;
    float pullY = 0;
    /// Springs across the border that grow with the fourth power of nearness.
    float pushX = 0;
    float pushY = 0;
    float torque = 0;
    float stiffness = 0;
    float leastGap = std::numeric_limits<float>::infinity();
    /// The border's farthest point from all ink.
    float holeRadius = 0;
    int holeX = 0;
    int holeY = 0;

    void add(const Border& other);
};

/// The Voronoi diagram of the bodies' outlines and the container's walls, by signed distance. It is drawn and
/// read in fixed bands of rows, which threads share, so their number changes no result.
class Voronoi {
public:
    static constexpr int wall = -1;

    /// `plate` must outlive it.
    explicit Voronoi(const Plate& plate);

    const Grid& grid() const { return grid_; }
    /// How far around a body its cell may extend, in cells. An oracle must look as far.
    double reach() const { return reach_; }

    /// Each element's border, as the plate lies now. A gap `softness` wider than the least pushes a sixteenth
    /// as hard.
    std::vector<Border> borders(double softness);
    /// The element that each cell belongs to, or `wall`, row by row.
    std::vector<int> owners();
    /// Each element's cell as polygons on the page.
    std::vector<std::vector<Vec2>> outlines();

private:
    struct Band {
        int top = 0;
        int rows = 0;
        std::vector<int> members; ///< by the owner that a cell holds; the wall is first
        std::vector<Border> borders;
    };

    const Stamp& stampOf(int member) const { return member == wall ? walls_ : stamps_[member]; }
    int stride() const;
    void followPlate();
    /// Calls `read(band, cells)` with the band's rows and the one below them.
    template <class Read>
    void drawBands(const Read& read);
    void readBorders(Band& band, const std::uint32_t* cells, float softness) const;

    const Plate& plate_;
    Grid grid_;
    double reach_;
    Stamp walls_;
    std::vector<Stamp> stamps_;
    std::vector<Band> bands_;
};

} // namespace inlay::pack
