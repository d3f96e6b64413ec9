#pragma once

#include "core/geometry/mask.h"

#include <memory>
#include <span>

namespace inlay::fill {

/// A picture's ink, which can be tested against a box in constant time at any size.
class InkMap {
public:
    /// `mask` must hold ink.
    explicit InkMap(const Mask& mask);

    /// The box around the ink, in the mask's coordinates.
    const Box& bounds() const { return bounds_; }
    /// Whether the ink is a rectangle, as a photograph's is, and so has straight edges.
    bool rectangular() const { return rectangular_; }
    /// Whether any ink lies in `box` when the bounds are drawn at `place`. It errs toward yes, by a cell.
    bool touches(const Box& place, const Box& box) const;
    /// Boxes that together cover the ink, as shares of the bounds.
    std::span<const Box> strips() const { return strips_; }

private:
    int countIn(int left, int top, int right, int bottom) const;
    void cutStrips();

    Box bounds_;
    int columns_;
    int rows_;
    bool rectangular_;
    std::vector<int> sums_; ///< a summed-area table, one larger each way than the bounds' cells
    std::vector<Box> strips_;
};

using InkMapPtr = std::shared_ptr<const InkMap>;

} // namespace inlay::fill
