#include "tests/support/shapes.h"

#include <numeric>

namespace inlay::shapes {
namespace {

double between(double low, double high, std::mt19937& random) {
    return std::lerp(low, high, static_cast<double>(random()) / std::mt19937::max());
}

std::vector<double> randomWeights(int count, std::mt19937& random) {
    std::vector<double> weights(count);
    std::ranges::generate(weights, [&] { return between(0.7, 1.4, random); });
    return weights;
}

std::vector<Vec2> inkCells(const Mask& mask) {
    std::vector<Vec2> cells;
    for (int row = 0; row < mask.rows(); ++row)
        for (int column = 0; column < mask.columns(); ++column)
            if (mask.at(column, row))
                cells.push_back(mask.centreOf(column, row));
    return cells;
}

} // namespace

Mask drawn(Size size, const std::function<bool(Vec2)>& inside, double pitch) {
    Mask mask(Box::of(size), pitch);
    for (int row = 0; row < mask.rows(); ++row)
        for (int column = 0; column < mask.columns(); ++column)
            if (inside(mask.centreOf(column, row)))
                mask.set(column, row);
    return mask;
}

Mask block(Size size) {
    return drawn(size, [](Vec2) { return true; });
}

Mask disc(double diameter) {
    return ring(diameter, diameter);
}

Mask ring(double diameter, double thickness) {
    return drawn({diameter, diameter}, [&](Vec2 point) {
        const double depth = diameter / 2 - length(point - Vec2{diameter, diameter} / 2);
        return depth >= 0 && depth <= thickness;
    });
}

Mask arch(Size size, double thickness) {
    return drawn(size, [&](Vec2 p) { return std::min({p.x, size.w - p.x, p.y}) < thickness; });
}

Mask star(double diameter, std::mt19937& random, double pitch) {
    const double lobes = std::floor(between(2, 8, random));
    const double depth = between(0.05, 0.35, random);
    const double turn = between(0, 6, random);
    const auto inside = [&](Vec2 point) {
        const Vec2 ray = point - Vec2{diameter, diameter} / 2;
        return length(ray) <=
               diameter / 2 * (1 - depth + depth * std::cos(lobes * std::atan2(ray.y, ray.x) + turn));
    };
    return drawn({diameter, diameter}, inside, pitch);
}

content::Element inCell(const Mask& mask, const Box& cell, double margin) {
    return {std::make_shared<Silhouette>(mask, margin + 20), cell, cell.centre() - mask.window().centre(),
            margin};
}

content::Problem randomGrid(int rows, int columns, unsigned seed, double firstRowScale) {
    std::mt19937 random(seed);
    content::Problem problem{{0, 0, 1200, 900}, {}};
    std::vector<double> heights = randomWeights(rows, random);
    heights.front() *= firstRowScale;
    Box cell;
    for (const double height : heights) {
        cell = {0, cell.bottom(), 0, problem.area.h * height / std::reduce(heights.begin(), heights.end())};
        const std::vector<double> widths = randomWeights(columns, random);
        for (const double width : widths) {
            cell.x = cell.right();
            cell.w = problem.area.w * width / std::reduce(widths.begin(), widths.end());
            problem.elements.push_back(inCell(star(std::min(cell.w, cell.h), random), cell));
        }
    }
    return problem;
}

double exactDistance(const Mask& a, const Mask& b, Vec2 shift) {
    const double sides = (a.pitch() + b.pitch()) / 2;
    const std::vector<Vec2> others = inkCells(b);
    double least = std::numeric_limits<double>::infinity();
    for (const Vec2 own : inkCells(a)) {
        for (const Vec2 other : others) {
            const Vec2 apart = other + shift - own;
            const Vec2 gap{std::max(0.0, std::abs(apart.x) - sides),
                           std::max(0.0, std::abs(apart.y) - sides)};
            least = std::min(least, dot(gap, gap));
        }
    }
    return std::sqrt(least);
}

} // namespace inlay::shapes
