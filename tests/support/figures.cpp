#include "tests/support/figures.h"

#include "core/geometry/pose.h"
#include "core/layout/dice.h"

namespace inlay::test {
namespace {

constexpr Box discPage{0, 0, 1200, 900};
constexpr Box discTitle{100, 30, 1000, 60};
constexpr double discRadius = 250;

std::vector<Vec2> pointsAlong(const std::vector<Vec2>& line) {
    std::vector<Vec2> points;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const int steps = static_cast<int>(length(line[i] - line[i - 1])) + 1;
        for (int step = 0; step <= steps; ++step)
            points.push_back(line[i - 1] + (line[i] - line[i - 1]) * (1.0 * step / steps));
    }
    return points;
}

} // namespace

callouts::Problem labelledDisc(int labels, unsigned seed) {
    callouts::Problem problem{Mask(discPage, 4), {discTitle}};
    for (int row = 0; row < problem.ink.rows(); ++row) {
        for (int column = 0; column < problem.ink.columns(); ++column) {
            const Vec2 point = problem.ink.centreOf(column, row);
            if (length(point - discPage.centre()) <= discRadius || discTitle.contains(point))
                problem.ink.set(column, row);
        }
    }
    Dice dice(seed);
    while (std::ssize(problem.labels) < labels) {
        const Vec2 site = discPage.centre() +
                          rotated({discRadius * std::sqrt(dice.between(0, 0.9)), 0}, dice.between(0, 360));
        const auto isNear = [site](const callouts::Label& other) { return length(other.site - site) < 16; };
        const double lines = 1 + dice.below(3);
        if (std::ranges::none_of(problem.labels, isNear))
            problem.labels.push_back(
                {.site = site,
                 .figure = Box::around(discPage.centre(), {2 * discRadius, 2 * discRadius}),
                 .area = discPage.grown(-20),
                 .sizes = {{150, 18 * lines}, {110, 18 * (lines + 1)}},
                 .fontSize = 14,
                 .firstLine = 9,
                 .bends = seed % 2 == 0});
    }
    return problem;
}

int faultsIn(const callouts::Problem& problem, const std::vector<callouts::Placement>& placements) {
    int faults = 0;
    for (std::size_t i = 0; i < placements.size(); ++i) {
        const Box& box = placements[i].box;
        const std::vector<Vec2> line = pointsAlong(placements[i].leader);
        const auto touches = [&line](const Box& text) {
            return std::ranges::any_of(line, [&](Vec2 point) { return text.contains(point); });
        };
        const Vec2 middle = discPage.centre();
        const Vec2 nearest{std::clamp(middle.x, box.x, box.right()),
                           std::clamp(middle.y, box.y, box.bottom())};
        faults += length(nearest - middle) < discRadius || box.intersects(discTitle) || touches(discTitle) ||
                  line.empty() || length(line.back() - problem.labels[i].site) > 1e-6 ||
                  united(box, discPage) != discPage;
        for (std::size_t k = 0; k < placements.size(); ++k) {
            faults += touches(placements[k].box);
            const std::vector<Vec2> other = k < i ? pointsAlong(placements[k].leader) : std::vector<Vec2>();
            const auto meets = [&other](Vec2 point) {
                return std::ranges::any_of(other, [&](Vec2 each) { return length(each - point) < 1; });
            };
            faults += k < i && (box.intersects(placements[k].box) || std::ranges::any_of(line, meets));
        }
    }
    return faults;
}

} // namespace inlay::test
