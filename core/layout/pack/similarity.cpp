#include "core/layout/pack/similarity.h"

#include <Eigen/Eigenvalues>

#include <numbers>

namespace inlay::pack {
namespace {

using Column = std::vector<double>;

/// Numbers whose differences say how unlike two elements are in that feature.
std::vector<Column> columnsOf(const Feature& feature) {
    constexpr int mostCategories = 16;
    if (feature.kind == Feature::Kind::Linear)
        return {ranksOf(feature.values)};
    const bool cyclic = feature.kind == Feature::Kind::Cyclic;
    std::vector<Column> columns(cyclic ? 2 : mostCategories);
    for (const double value : feature.values) {
        for (int i = 0; i < std::ssize(columns); ++i)
            columns[i].push_back(cyclic ? std::cos((2 * value - i / 2.0) * std::numbers::pi) : value == i);
    }
    return columns;
}

/// Around a mean of zero, which is also what a missing value becomes. Returns the sum of squares.
double centreColumn(Column& column) {
    double sum = 0;
    double known = 0;
    for (const double value : column) {
        sum += std::isnan(value) ? 0 : value;
        known += std::isnan(value) ? 0 : 1;
    }
    double squares = 0;
    for (double& value : column) {
        value = std::isnan(value) ? 0 : value - sum / known;
        squares += value * value;
    }
    return squares;
}

} // namespace

// With Euclidean distances this equals a projection on the two principal axes, which takes time linear in the
// number of elements.
std::vector<Vec2> scaleToPlane(std::span<const Feature* const> features, std::size_t count) {
    const auto rows = static_cast<Eigen::Index>(count);
    Eigen::MatrixXd table = Eigen::MatrixXd::Zero(rows, 2);
    for (const Feature* feature : features) {
        std::vector<Column> columns = columnsOf(*feature);
        double squares = 0;
        for (Column& column : columns)
            squares += centreColumn(column);
        if (squares == 0 || !feature->varies())
            continue;
        for (const Column& column : columns) {
            table.conservativeResize(Eigen::NoChange, table.cols() + 1);
            table.rightCols<1>() =
                Eigen::VectorXd::Map(column.data(), rows) * (feature->salience / std::sqrt(squares));
        }
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> axes(table.transpose().lazyProduct(table));
    const auto along = [&](int rank) -> Eigen::VectorXd {
        const Eigen::VectorXd axis = axes.eigenvectors().col(table.cols() - 1 - rank);
        return table.lazyProduct(axis) * (axis.sum() < 0 ? -1 : 1);
    };
    const Eigen::VectorXd x = along(0);
    const Eigen::VectorXd y = along(1);
    std::vector<Vec2> points;
    for (Eigen::Index i = 0; i < rows; ++i)
        points.push_back({x[i], y[i]});
    return points;
}

} // namespace inlay::pack
