#pragma once

#include "core/geometry/box.h"

#include <cstdint>
#include <vector>

namespace inlay {

enum class Side { Left, Top, Right, Bottom };

/// Square cells over a window of the plane, each with or without ink. They are centred on the window, and
/// overhang it by less than one cell.
class Mask {
public:
    /// No ink yet. `pitch` is the side of a cell.
    Mask(const Box& window, double pitch);

    const Box& window() const { return window_; }
    double pitch() const { return pitch_; }
    int columns() const { return columns_; }
    int rows() const { return rows_; }
    /// What the cells cover.
    Box cover() const { return Box::around(window_.centre(), {columns_ * pitch_, rows_ * pitch_}); }
    Vec2 centreOf(double column, double row) const {
        return cover().origin() + Vec2{column + 0.5, row + 0.5} * pitch_;
    }

    bool at(int column, int row) const { return cells_[row * columns_ + column] != 0; }
    void set(int column, int row) { cells_[row * columns_ + column] = 1; }
    bool blank() const;
    /// Row by row: 1 for ink, else 0.
    const std::uint8_t* data() const { return cells_.data(); }

    /// Inks what ink encloses.
    void fillHoles();
    void fillHull();
    void fillBox();
    /// Inks all that lies between the ink and one side of its box, which becomes a straight edge from end to
    /// end.
    void harden(Side side);

private:
    Box window_;
    double pitch_;
    int columns_;
    int rows_;
    std::vector<std::uint8_t> cells_;
};

} // namespace inlay
