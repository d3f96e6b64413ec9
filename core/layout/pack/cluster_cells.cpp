#include "core/layout/pack/cluster_cells.h"

#include "core/geometry/axis.h"
#include "core/layout/pack/statistics.h"
#include <array>
#include <utility>

namespace inlay::pack {
namespace {

/// Clusters that share a part of the box, or one cluster.
struct Part {
    std::vector<int> clusters;
    Axis axis = Across; ///< along which its parts follow each other
    std::vector<Part> parts;
};

double sumOf(std::span<const int> clusters, std::span<const double> weights) {
    return std::accumulate(clusters.begin(), clusters.end(), 0.0,
                           [&](double sum, int i) { return sum + weights[i]; });
}

/// The container as points, so that any shape is shared out by area. The R2 sequence has no rows for a cut to
/// fall between.
std::vector<Vec2> samplesOf(const Container& container, const Box& box) {
    constexpr int count = 6000;
    constexpr Vec2 stride{0.7548776662466927, 0.5698402909980532};
    std::vector<Vec2> points;
    for (int i = 0; i < count; ++i) {
        const Vec2 point = box.pointAt({fraction(0.5 + i * stride.x), fraction(0.5 + i * stride.y)});
        if (container.clearance(point) >= 0)
            points.push_back(point);
    }
    return points;
}

void cut(const Part& part, const Box& box, std::span<Vec2> points, std::span<const double> weights,
         std::vector<Box>& cells) {
    if (part.parts.empty()) {
        cells[part.clusters.front()] = box;
        return;
    }
    std::ranges::sort(points, {}, [&](Vec2 point) { return along(point, part.axis); });
    const Interval whole = intervalOf(box, part.axis);
    const double total = sumOf(part.clusters, weights);
    double passed = 0;
    double from = whole.from;
    std::size_t first = 0;
    for (const Part& each : part.parts) {
        passed += sumOf(each.clusters, weights);
        const auto last = std::min<std::size_t>(std::lround(passed / total * points.size()), points.size());
        const double to = last < points.size()
                              ? along(points[last], part.axis)
                              : std::max(from, std::lerp(whole.from, whole.to, passed / total));
        Box own = box;
        setInterval(own, part.axis, {std::exchange(from, to), to});
        cut(each, own, points.subspan(first, last - first), weights, cells);
        first = last;
    }
}

Part inRows(std::span<const double> weights, int rows) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    Part all{.axis = Down};
    double passed = 0;
    int lastRow = -1;
    for (int i = 0; i < std::ssize(weights); ++i) {
        const int row = static_cast<int>((passed + weights[i] / 2) / total * rows);
        if (std::exchange(lastRow, row) != row)
            all.parts.emplace_back();
        passed += weights[i];
        all.clusters.push_back(i);
        all.parts.back().clusters.push_back(i);
        all.parts.back().parts.push_back({{i}});
    }
    return all;
}

/// Halved again and again at the widest gap between the seeds, with a leaning to even halves.
Part bySeeds(std::vector<int> clusters, std::span<const Vec2> seeds) {
    Part part{clusters};
    if (clusters.size() == 1)
        return part;
    double best = -1;
    std::array<std::vector<int>, 2> halves;
    for (const Axis axis : axes) {
        std::ranges::stable_sort(clusters, {}, [&](int i) { return along(seeds[i], axis); });
        for (auto middle = clusters.begin() + 1; middle != clusters.end(); ++middle) {
            const double evenness = std::sqrt((middle - clusters.begin()) * (clusters.end() - middle));
            if (const double score = evenness * along(seeds[*middle] - seeds[middle[-1]], axis);
                score > best) {
                best = score;
                part.axis = axis;
                halves = {std::vector(clusters.begin(), middle), std::vector(middle, clusters.end())};
            }
        }
    }
    for (std::vector<int>& half : halves)
        part.parts.push_back(bySeeds(std::move(half), seeds));
    return part;
}

/// A cluster without a seed gets the point that is farthest from the others'.
std::vector<Vec2> seedsOf(std::span<const ClusterNeeds> clusters, const Box& box) {
    constexpr int grid = 7;
    std::vector<Vec2> taken;
    for (const ClusterNeeds& cluster : clusters)
        if (cluster.seed)
            taken.push_back(*cluster.seed);
    const auto freedomAt = [&](Vec2 point) {
        return length(std::ranges::min(taken, {}, [&](Vec2 seed) { return length(seed - point); }) - point);
    };
    std::vector<Vec2> seeds;
    for (const ClusterNeeds& cluster : clusters) {
        Vec2 best = cluster.seed.value_or(box.centre());
        for (int i = 0; i < grid * grid && !cluster.seed; ++i) {
            const auto [row, column] = std::div(i, grid);
            const Vec2 point = box.pointAt(Vec2{column + 1.0, row + 1.0} / (grid + 1));
            best = freedomAt(point) > freedomAt(best) ? point : best;
        }
        taken.push_back(best);
        seeds.push_back(best);
    }
    return seeds;
}

class Cutter {
public:
    Cutter(const Container& container, const Box& box, std::span<const ClusterNeeds> clusters, double gutter,
           double rim)
        : box_(box), points_(samplesOf(container, box)), clusters_(clusters), gutter_(gutter), rim_(rim) {}

    /// Headings, gutters and rims cost a small cell more of its area than a large one, so the shares are
    /// corrected a few times.
    std::vector<Box> cellsOf(const Part& plan) {
        constexpr int rounds = 6;
        constexpr double mostCorrection = 1.5;
        std::vector<double> weights = areas();
        std::vector<Box> cells(clusters_.size());
        for (int round = 0; round < rounds; ++round) {
            cut(plan, box_.grown(gutter_ / 2), points_, weights, cells);
            for (Box& cell : cells)
                cell = cell.grown(-gutter_ / 2);
            std::vector<double> crowding;
            for (std::size_t i = 0; i < cells.size(); ++i)
                crowding.push_back(clusters_[i].area / usableArea(cells[i], clusters_[i]));
            const double usual = quantile(crowding, 0.5);
            for (std::size_t i = 0; i < cells.size(); ++i) {
                const double wanted =
                    std::max({crowding[i] / usual, clusters_[i].least.w / std::max(cells[i].w, 1.0),
                              lownessOfRow(cells, cells[i])});
                weights[i] *= std::pow(std::clamp(wanted, 1 / mostCorrection, mostCorrection), 0.8);
            }
        }
        return cells;
    }

    std::vector<double> areas() const {
        std::vector<double> areas;
        std::ranges::transform(clusters_, std::back_inserter(areas), &ClusterNeeds::area);
        return areas;
    }

private:
    /// Above 1, the row that the cell is in is too low for an element. Only a whole row can grow taller.
    double lownessOfRow(std::span<const Box> cells, const Box& cell) const {
        double lowness = 0;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (cells[i].y == cell.y && cells[i].h == cell.h)
                lowness =
                    std::max(lowness, (clusters_[i].least.h + clusters_[i].heading) / std::max(cell.h, 1.0));
        }
        return lowness;
    }

    double usableArea(const Box& cell, const ClusterNeeds& cluster) const {
        const Box room = Box{cell.x, cell.y + cluster.heading, cell.w, cell.h - cluster.heading}.grown(-rim_);
        return 1.0 + std::ranges::count_if(points_, [&](Vec2 point) { return room.contains(point); });
    }

    Box box_;
    std::vector<Vec2> points_;
    std::span<const ClusterNeeds> clusters_;
    double gutter_;
    double rim_;
};

/// How far the cells would be from a little wider than tall, were the container a plain box.
double oblongnessOf(const Part& rows, std::span<const double> weights, Size size) {
    constexpr double bestAspect = 1.25;
    double sum = 0;
    for (const Part& row : rows.parts) {
        const double weight = sumOf(row.clusters, weights);
        const double height = size.h * weight / sumOf(rows.clusters, weights);
        for (const int i : row.clusters)
            sum += std::pow(std::log(size.w * weights[i] / weight / height / bestAspect), 2);
    }
    return sum;
}

} // namespace

std::vector<Box> cutIntoCells(const Container& container, const Box& box,
                              std::span<const ClusterNeeds> clusters, double gutter, double rim) {
    Cutter cutter(container, box, clusters, gutter, rim);
    const std::vector<double> weights = cutter.areas();
    Part plan = inRows(weights, 1);
    if (std::ranges::any_of(clusters, [](const ClusterNeeds& cluster) { return cluster.seed.has_value(); }))
        return cutter.cellsOf(bySeeds(plan.clusters, seedsOf(clusters, box)));
    for (int rows = 2; rows <= std::ssize(clusters); ++rows) {
        Part other = inRows(weights, rows);
        if (oblongnessOf(other, weights, box.size()) < oblongnessOf(plan, weights, box.size()))
            plan = std::move(other);
    }
    return cutter.cellsOf(plan);
}

} // namespace inlay::pack
