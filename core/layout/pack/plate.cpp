#include "core/layout/pack/plate.h"

#include "core/geometry/pose.h"

namespace inlay::pack {
namespace {

double bucketSideFor(const Problem& problem) {
    constexpr double mostBucketsASide = 256;
    const Box& box = problem.container.bounds();
    return std::max(problem.spacing(), std::max(box.w, box.h) / mostBucketsASide);
}

} // namespace

Plate::Plate(const Problem& problem, const State& state)
    : problem_(problem), growth_(state.growth), bucketSide_(bucketSideFor(problem)),
      columns_(static_cast<int>(problem.container.bounds().w / bucketSide_) + 1),
      rows_(static_cast<int>(problem.container.bounds().h / bucketSide_) + 1), buckets_(columns_ * rows_),
      spans_(problem.elements.size()) {
    for (int i = 0; i < std::ssize(problem.elements); ++i) {
        bodies_.push_back(tried(i, state.placements[i]));
        file(i);
    }
}

State Plate::state() const {
    State state{{}, growth_};
    for (const Body& body : bodies_)
        state.placements.push_back(body.placement());
    return state;
}

void Plate::place(int index, const Placement& placement) {
    bodies_[index] = tried(index, placement);
    file(index);
}

void Plate::setGrowth(double growth) {
    growth_ = growth;
    for (int i = 0; i < size(); ++i)
        place(i, bodies_[i].placement());
}

Squeeze Plate::squeeze(int index, const Body& body, double margin, Look look, double enough) const {
    Squeeze squeeze(body, margin, look);
    forEachIn(body.bounds().grown(margin), [&](int other) {
        if (other != index && squeeze.energy() <= enough)
            squeeze.addNeighbour(bodies_[other]);
    });
    if (squeeze.energy() <= enough)
        squeeze.addWalls(problem_.container, problem_.gap);
    return squeeze;
}

double Plate::clearance(Vec2 point, double limit) const {
    double least = std::min(limit, problem_.container.clearance(point));
    forEachIn(Box::around(point, Size{2, 2} * std::max(0.0, least)),
              [&](int index) { least = std::min(least, bodies_[index].distanceTo(point)); });
    return least;
}

Hole Plate::holeFrom(Vec2 point) const {
    constexpr int directions = 8;
    constexpr int mostRounds = 12;
    const double spacing = problem_.spacing();
    Hole hole{point, clearance(point, spacing)};
    double stride = spacing / 8;
    for (int round = 0; round < mostRounds && stride > spacing / 100; ++round) {
        const Vec2 from = hole.centre;
        for (int i = 0; i < directions; ++i) {
            const Vec2 centre = from + rotated({stride, 0}, 360.0 * i / directions);
            if (const double radius = clearance(centre, spacing); radius > hole.radius)
                hole = {centre, radius};
        }
        if (hole.centre == from)
            stride /= 2;
    }
    return hole;
}

Plate::Span Plate::spanOf(const Box& box) const {
    const Vec2 origin = problem_.container.bounds().origin();
    const auto bucket = [this](double offset, int count) {
        return static_cast<int>(std::clamp(offset / bucketSide_, 0.0, count - 1.0));
    };
    return {bucket(box.x - origin.x, columns_), bucket(box.y - origin.y, rows_),
            bucket(box.right() - origin.x, columns_), bucket(box.bottom() - origin.y, rows_)};
}

void Plate::file(int index) {
    const Span span = spanOf(bodies_[index].bounds());
    if (span == spans_[index])
        return;
    forEachBucket(spans_[index],
                  [&](int column, int row) { std::erase(buckets_[row * columns_ + column], index); });
    forEachBucket(span, [&](int column, int row) { buckets_[row * columns_ + column].push_back(index); });
    spans_[index] = span;
}

} // namespace inlay::pack
