#pragma once

#include "core/geometry/mask.h"

namespace inlay {

/// The signed distance to the edge of a mask's ink: negative inside, where it gives a depth and a way out.
class DistanceField {
public:
    /// Good to a fraction of a cell up to `reach` around the mask, which must hold ink. Farther out it is a
    /// lower bound.
    DistanceField(const Mask& mask, double reach);

    double at(Vec2 point) const {
        const Vec2 cell = (point - origin_) * perPitch_;
        // Unlike std::clamp, this stays in bounds for NaN too.
        const Vec2 within{std::min(std::max(0.0, cell.x), last_.x), std::min(std::max(0.0, cell.y), last_.y)};
        const int column = static_cast<int>(within.x);
        const int row = static_cast<int>(within.y);
        const float* above = &values_[row * columns_ + column];
        const float* below = above + columns_;
        const double across = within.x - column;
        const double top = above[0] + (above[1] - above[0]) * across;
        const double bottom = below[0] + (below[1] - below[0]) * across;
        const double value = top + (bottom - top) * (within.y - row);
        return cell == within ? value : beyond(value, (cell - within) * pitch_);
    }

    /// The unit direction in which the distance grows; zero on a ridge.
    Vec2 normalAt(Vec2 point) const;

private:
    double beyond(double atBorder, Vec2 excess) const;

    double pitch_;
    double perPitch_;
    double border_; ///< the least distance from the outermost samples to any ink
    int columns_;
    Vec2 origin_; ///< the place of the first sample
    Vec2 last_;   ///< in cells, just short of the last sample
    std::vector<float> values_;
};

} // namespace inlay
