#include "tests/support/dashboards.h"

#include "core/layout/retarget/moves.h"

namespace inlay::retarget {
namespace {

View wireframeView(const Box& box, Kind kind) {
    View view{box, kind, box.w / box.h, kind == Kind::Tile ? Size{90, 40} : Size{150, 110}};
    if (kind == Kind::Bar || kind == Kind::Point)
        view.leastTransposed = view.least;
    return view;
}

} // namespace

Problem problemOf(const std::vector<Box>& boxes, const Box& area, Kind kind) {
    Problem problem{.area = area, .gap = 8};
    for (const Box& box : boxes)
        problem.views.push_back(wireframeView(box, kind));
    return problem;
}

Problem randomDashboard(int views, std::uint32_t seed, const Box& area, double jitter) {
    constexpr double pageWidth = 1600;
    Dice dice(seed);
    Problem problem = problemOf({}, area);
    for (double y = 0; views > 0;) {
        const int columns = std::min(views, 1 + dice.below(4));
        const bool tiles = columns > 2 && dice.below(2) == 0;
        const double height = tiles ? 140 : 260 + dice.below(200);
        for (int column = 0; column < columns; ++column) {
            const double width = pageWidth / columns;
            const Vec2 shift{jitter * (2 * dice.fraction() - 1), jitter * (2 * dice.fraction() - 1)};
            const Kind kind =
                tiles ? Kind::Tile : static_cast<Kind>(dice.below(static_cast<int>(Kind::Tile)));
            problem.views.push_back(
                wireframeView(Box{column * width, y, width - 8, height - 8}.translated(shift), kind));
        }
        views -= columns;
        y += height;
    }
    return problem;
}

} // namespace inlay::retarget
