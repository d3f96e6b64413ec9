#include "tests/support/plates.h"

#include "core/layout/pack/spread.h"
#include "tests/support/fixtures.h"
#include "tests/support/shapes.h"

namespace inlay::plates {
namespace {

double randomBetween(std::mt19937& random, double low, double high) {
    return std::lerp(low, high, random() / (std::mt19937::max() + 1.0));
}

} // namespace

pack::Problem randomStars(int count, const pack::Container& container, double fill, unsigned seed) {
    constexpr double diameter = 96;
    std::mt19937 random(seed);
    pack::Problem problem{.container = container, .gap = 2, .seed = seed};
    double area = 0;
    for (int i = 0; i < count; ++i) {
        const auto shape = std::make_shared<Silhouette>(shapes::star(diameter, random), diameter / 4);
        const double scale = randomBetween(random, 1, 2);
        problem.elements.push_back({.shape = shape, .scale = scale, .pivot = shape->centre()});
        area += shape->area() * scale * scale;
    }
    for (pack::Element& element : problem.elements)
        element.scale *= std::sqrt(fill * container.area() / area);
    return problem;
}

pack::Start spreadOut(const pack::Problem& problem) {
    return {{pack::spread(problem, {})}};
}

int finish(pack::Solver& solver) {
    int steps = 0;
    for (; !solver.settled(); ++steps)
        solver.step();
    return steps;
}

QStringList writePictures(const test::Scratch& scratch, const QString& folder, int count) {
    std::mt19937 random(count);
    QStringList ids;
    for (int i = 0; i < count; ++i) {
        const double radius = randomBetween(random, 20, 48);
        const int corners = 5 + i % 6;
        QString points;
        for (int corner = 0; corner < corners; ++corner) {
            const Vec2 point = rotated({radius * randomBetween(random, 0.7, 1), 0}, 360.0 * corner / corners);
            points += QString("%1,%2 ").arg(50 + point.x).arg(50 + point.y);
        }
        const auto hue = static_cast<float>(randomBetween(random, 0, 1));
        const QColor color =
            QColor::fromHslF(hue, 0.8F, static_cast<float>(randomBetween(random, 0.25, 0.75)));
        ids << 'p' + QString::number(i);
        scratch.write(
            folder + '/' + ids.back() + ".svg",
            test::svgOf(QString(R"(<polygon points="%1" fill="%2"/>)").arg(points, color.name()).toUtf8()));
    }
    return ids;
}

} // namespace inlay::plates
