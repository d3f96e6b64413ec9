#include "core/layout/units/unit_grid.h"

namespace inlay::units {
namespace {

/// Units that fit exactly must not be lost to rounding.
constexpr double tolerance = 1 + 1e-12;

Size unitForRows(std::size_t rows, double height, const UnitShape& shape) {
    const double h = height / (rows * (1 + shape.gap.y) - shape.gap.y);
    return {h * shape.aspect, h};
}

UnitGrid tightGrid(std::size_t count, std::size_t rows, const Box& box, const UnitShape& shape) {
    const Size unit = unitForRows(rows, box.h, shape);
    return {count, rows, unit, box.origin(), {unit.w * (1 + shape.gap.x), unit.h * (1 + shape.gap.y)}};
}

/// No fewer rows can fit: the positive root of the width condition, with columns allowed to be fractions.
std::size_t fewestRows(std::size_t count, Size box, const UnitShape& shape) {
    const double a = box.w * (1 + shape.gap.y);
    const double b = shape.aspect * box.h * shape.gap.x - box.w * shape.gap.y;
    const double c = -static_cast<double>(count) * box.h * shape.aspect * (1 + shape.gap.x);
    const double root = (-b + std::sqrt(b * b - 4 * a * c)) / (2 * a);
    return static_cast<std::size_t>(std::clamp(root, 1.0, static_cast<double>(count)));
}

UnitGrid singleColumn(std::size_t count, const Box& box, const UnitShape& shape) {
    const Size unit{box.w, box.w / shape.aspect};
    if (count == 1)
        return {1, 1, unit, Box::around(box.centre(), unit).origin(), {}};
    return {count, count, unit, box.origin(), {0, (box.h - unit.h) / (count - 1)}};
}

} // namespace

Box UnitGrid::extent() const {
    if (count == 0)
        return {origin.x, origin.y, 0, 0};
    return {origin.x, origin.y, step.x * (columns() - 1) + unit.w,
            step.y * (std::min(rows, count) - 1) + unit.h};
}

UnitGrid fillBox(std::size_t count, const Box& box, const UnitShape& shape) {
    if (count == 0 || box.empty())
        return {};
    for (std::size_t rows = fewestRows(count, box.size(), shape); rows <= count; ++rows) {
        UnitGrid grid = tightGrid(count, rows, box, shape);
        if (grid.extent().w > box.w * tolerance)
            continue;
        if (grid.columns() > 1)
            grid.step.x = (box.w - grid.unit.w) / (grid.columns() - 1);
        else
            grid.origin.x += (box.w - grid.unit.w) / 2;
        return grid;
    }
    return singleColumn(count, box, shape);
}

std::vector<UnitGrid> fillSideBySide(std::span<const std::size_t> counts, const Box& box,
                                     const UnitShape& shape, double leastWidth) {
    if (counts.empty() || box.empty())
        return {};
    constexpr double mostForLeastWidths = 0.7;
    leastWidth = std::min(leastWidth, box.w * mostForLeastWidths / counts.size());
    const auto widthOf = [&](const UnitGrid& grid) { return std::max(grid.extent().w, leastWidth); };
    // What is left once groups stand one unit apart. It only grows with the rows.
    const auto spareWidth = [&](std::size_t rows) {
        double spare = box.w - (counts.size() - 1) * tightGrid(1, rows, box, shape).step.x;
        for (const std::size_t count : counts)
            spare -= widthOf(tightGrid(count, rows, box, shape));
        return spare + box.w * (tolerance - 1);
    };
    std::size_t rows = 1;
    while (spareWidth(rows) < 0)
        rows *= 2;
    for (std::size_t step = rows / 4; step > 0; step /= 2) {
        if (spareWidth(rows - step) >= 0)
            rows -= step;
    }

    std::vector<UnitGrid> grids;
    const double extra = spareWidth(rows) / counts.size();
    double x = box.x;
    for (const std::size_t count : counts) {
        UnitGrid& grid = grids.emplace_back(tightGrid(count, rows, box, shape));
        grid.origin.x = x;
        x += widthOf(grid) + grid.step.x + extra;
    }
    return grids;
}

} // namespace inlay::units
