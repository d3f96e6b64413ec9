#include "core/layout/pack/stamp.h"

#include <numbers>

namespace inlay::pack {

Grid Grid::over(const Problem& problem) {
    constexpr double cellsPerElement = 2600; // 960 x 540 for 200 elements
    constexpr double mostCells = 3'000'000;
    constexpr double mostCellsASide = 8000;
    constexpr int border = 4; // the outside of the walls
    const Box& box = problem.container.bounds();
    const double wanted = cellsPerElement * problem.elements.size() * box.area() / problem.container.area();
    const double pitch = std::max(std::sqrt(box.area() / std::clamp(wanted, cellsPerElement, mostCells)),
                                  std::max(box.w, box.h) / mostCellsASide);
    return {box.origin() - Vec2{border - 0.5, border - 0.5} * pitch, pitch,
            static_cast<int>(std::ceil(box.w / pitch)) + 2 * border,
            static_cast<int>(std::ceil(box.h / pitch)) + 2 * border};
}

template <class Distance>
void Stamp::fill(double pitch, const Distance& distanceAt) {
    const double levelsPerUnit = 1 / (pitch * cellsPerLevel);
    levels_.resize(static_cast<std::size_t>(columns_) * rows_);
    std::uint16_t* level = levels_.data();
    for (int y = 0; y < rows_; ++y)
        for (int x = 0; x < columns_; ++x)
            *level++ = static_cast<std::uint16_t>(
                std::clamp(distanceAt(x, y) * levelsPerUnit + zeroLevel + 0.5, 0.0, 2.0 * zeroLevel - 2));
}

Stamp::Stamp(const Container& container, const Grid& grid)
    : left_(-rim), top_(-rim), columns_(grid.columns + 2 * rim), rows_(grid.rows + 2 * rim) {
    fill(grid.pitch, [&](int x, int y) { return container.clearance(grid.toPage(x - rim, y - rim)); });
}

void Stamp::follow(const Body& body, const Grid& grid, double reach) {
    constexpr double mostLag = 1.5; // cells, at the outline
    const auto stretch = [&] { return body.scale() / scale_ - 1; };
    const auto twist = [&] { return (body.placement().angle - angle_) * std::numbers::pi / 180; };
    if (levels_.empty() || (std::abs(stretch()) + std::abs(twist())) * body.radius() > mostLag * grid.pitch)
        resample(body, grid, reach);

    const Vec2 centre = grid.toCell(body.position());
    // A pin may lie farther off the grid than an int can count.
    constexpr double farthest = 1e6;
    const auto nearestCell = [](double place) {
        return std::min(+farthest, std::max(-farthest, std::round(place)));
    };
    const Vec2 whole{nearestCell(centre.x), nearestCell(centre.y)};
    left_ = static_cast<int>(whole.x) - anchorX_;
    top_ = static_cast<int>(whole.y) - anchorY_;
    centreX_ = centre.x;
    centreY_ = centre.y;
    shiftX_ = centre.x - whole.x;
    shiftY_ = centre.y - whole.y;
    stretch_ = stretch();
    twist_ = twist();
}

void Stamp::resample(const Body& body, const Grid& grid, double reach) {
    constexpr int vectorCells = 8; // rows of whole vectors leave no tail to draw cell by cell
    const Box around = body.bounds().translated(-body.position()).grown(reach * grid.pitch);
    // However large a body is asked to be, no more of it than the grid can matter.
    const auto cells = [&](double length, int most) {
        return static_cast<int>(std::clamp(std::ceil(length / grid.pitch), 0.0, 1.0 * most));
    };
    anchorX_ = cells(-around.x, grid.columns) + rim;
    anchorY_ = cells(-around.y, grid.rows) + rim;
    const int drawn = anchorX_ - rim + 1 + cells(around.right(), grid.columns);
    columns_ = (drawn + vectorCells - 1) / vectorCells * vectorCells + 2 * rim;
    rows_ = anchorY_ + 1 + cells(around.bottom(), grid.rows) + rim;
    scale_ = body.scale();
    angle_ = body.placement().angle;

    const Vec2 centre = body.shape().centre();
    const Vec2 across = body.toOwn(body.position() + Vec2{grid.pitch, 0}) - centre;
    const Vec2 down{-across.y, across.x};
    const Vec2 corner = centre - across * anchorX_ - down * anchorY_;
    const DistanceField& field = body.shape().field();
    fill(grid.pitch / scale_, [&](int x, int y) { return field.at(corner + down * y + across * x); });
}

} // namespace inlay::pack
