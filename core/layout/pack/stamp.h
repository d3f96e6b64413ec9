#pragma once

#include "core/layout/pack/body.h"

#include <cstdint>

namespace inlay::pack {

/// The square cells that the Voronoi diagram is drawn on.
struct Grid {
    Vec2 origin; ///< the centre of the first cell
    double pitch = 1;
    int columns = 0;
    int rows = 0;

    /// Covers the container and a little more, with a fixed number of cells for each element.
    static Grid over(const Problem& problem);

    Vec2 toPage(double column, double row) const { return origin + Vec2{column, row} * pitch; }
    Vec2 toCell(Vec2 point) const { return (point - origin) / pitch; }
};

/// A signed distance, sampled at the grid's pitch so that drawing it is a plain copy. It moves by whole
/// cells. What is left over of a move, a turn or a growth is made up for when it is read, until that is too
/// much and it is sampled again.
class Stamp {
public:
    /// Cells at each edge that are not drawn, so that every drawn cell and its neighbours have a slope.
    static constexpr int rim = 2;

    /// In cells.
    struct Reading {
        float distance;
        float slopeX;
        float slopeY;
        float armX; ///< from the body's centre
        float armY;
    };

    Stamp() = default;
    /// The distance to the walls, over the whole grid.
    Stamp(const Container& container, const Grid& grid);

    /// Holds distances up to `reach` cells around the body as it lies now.
    void follow(const Body& body, const Grid& grid, double reach);

    /// What is drawn, in the grid's cells. The right and the bottom are one past the end.
    int left() const { return left_ + rim; }
    int top() const { return top_ + rim; }
    int right() const { return left_ + columns_ - rim; }
    int bottom() const { return top_ + rows_ - rim; }
    int stride() const { return columns_; }
    const std::uint16_t* at(int x, int y) const { return &levels_[(y - top_) * columns_ + x - left_]; }

    Reading read(int x, int y) const {
        const std::uint16_t* level = at(x, y);
        const float slopeX = (level[1] - level[-1]) * (cellsPerLevel / 2);
        const float slopeY = (level[columns_] - level[-columns_]) * (cellsPerLevel / 2);
        const float armX = x - centreX_;
        const float armY = y - centreY_;
        const float lagX = shiftX_ + stretch_ * armX - twist_ * armY;
        const float lagY = shiftY_ + stretch_ * armY + twist_ * armX;
        const float sampled = (*level - zeroLevel) * cellsPerLevel;
        return {sampled * (1 + stretch_) - slopeX * lagX - slopeY * lagY, slopeX, slopeY, armX, armY};
    }

private:
    static constexpr float cellsPerLevel = 1.0F / 32;
    static constexpr int zeroLevel = 1 << 15;

    void resample(const Body& body, const Grid& grid, double reach);
    template <class Distance>
    void fill(double pitch, const Distance& distanceAt);

    int left_ = 0;
    int top_ = 0;
    int columns_ = 0;
    int rows_ = 0;
    std::vector<std::uint16_t> levels_;

    // As sampled: the cell of the body's centre, its scale and its angle.
    int anchorX_ = 0;
    int anchorY_ = 0;
    double scale_ = 0;
    double angle_ = 0;

    float centreX_ = 0;
    float centreY_ = 0;
    float shiftX_ = 0;
    float shiftY_ = 0;
    float stretch_ = 0;
    float twist_ = 0; ///< radians
};

} // namespace inlay::pack
