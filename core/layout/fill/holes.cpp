#include "core/layout/fill/holes.h"

#include <array>

namespace inlay::fill {
namespace {

constexpr int samples = 32;
using Samples = std::array<float, samples>;

Samples samplesAlong(double from, double length) {
    Samples positions{};
    for (int k = 0; k < samples; ++k)
        positions[k] = static_cast<float>(from + length * (k + 0.5) / samples);
    return positions;
}

Samples squaredDistances(const Samples& positions, double from, double to) {
    Samples distances{};
    for (int k = 0; k < samples; ++k) {
        const float outside = std::max(
            0.0F, std::max(static_cast<float>(from) - positions[k], positions[k] - static_cast<float>(to)));
        distances[k] = outside * outside;
    }
    return distances;
}

} // namespace

double holeRadius(const Box& area, std::span<const Box> boxes) {
    const Samples xs = samplesAlong(area.x, area.w);
    const Samples ys = samplesAlong(area.y, area.h);
    std::array<Samples, samples> nearest{}; // squared
    for (int row = 0; row < samples; ++row) {
        for (int column = 0; column < samples; ++column) {
            // A hole at the edge joins the page's margin, so it looks wider than it is.
            constexpr double edgeFactor = 1.5;
            const double toEdge = edgeFactor * std::min({xs[column] - area.x, area.right() - xs[column],
                                                         ys[row] - area.y, area.bottom() - ys[row]});
            nearest[row][column] = static_cast<float>(toEdge * toEdge);
        }
    }
    for (const Box& box : boxes) {
        const Samples across = squaredDistances(xs, box.x, box.right());
        const Samples down = squaredDistances(ys, box.y, box.bottom());
        for (int row = 0; row < samples; ++row) {
            for (int column = 0; column < samples; ++column)
                nearest[row][column] = std::min(nearest[row][column], across[column] + down[row]);
        }
    }
    double sum = 0;
    for (const Samples& row : nearest) {
        for (const double square : row)
            sum += (square * square) * (square * square);
    }
    return std::pow(sum / (samples * samples), 1.0 / 8);
}

} // namespace inlay::fill
