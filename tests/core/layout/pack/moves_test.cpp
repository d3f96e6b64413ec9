#include "core/layout/pack/moves.h"
#include "core/layout/pack/sweep.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

namespace inlay::pack {
namespace {

Element thinBar(double angle) {
    return {.shape = std::make_shared<Silhouette>(shapes::block({100, 4}), 25), .angle = angle};
}

TEST(PackMoves, AHopFreesThinPartsThatSlidingLeavesCrossed) {
    constexpr double gap = 1;
    Problem problem{
        .elements = {thinBar(0), thinBar(90)}, .container = Container({0, 0, 400, 400}), .gap = gap};
    problem.elements[0].pin = Vec2{200, 200};
    problem.elements[0].pivot = problem.elements[0].shape->centre();
    Plate plate(problem, {{{{200, 200}, 0}, {{200, 242}, 90}}});
    const auto leastGap = [&] { return plate.squeeze(1, plate[1], gap, Look::Exact).leastGap(); };

    for (int i = 0; i < 100; ++i)
        sweep(plate, gap, Look::Exact);
    ASSERT_LT(leastGap(), 0);

    Moves moves(plate);
    moves.setLook(Look::Exact);
    for (int i = 0; i < 100; ++i)
        moves.unhook(1, gap, 0);
    EXPECT_GT(leastGap(), 0.9 * gap);
}

} // namespace
} // namespace inlay::pack
