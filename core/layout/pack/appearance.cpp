#include "core/layout/pack/appearance.h"

#include "core/geometry/mask_image.h"

#include "core/layout/pack/color_measures.h"
#include <numbers>

namespace inlay::pack {
namespace {

void measureShape(Appearance& look, const Mask& mask) {
    constexpr double roundElongation = 1.15;
    constexpr double cellVariance = 1.0 / 12;
    const cv::Mat image = imageOf(mask);
    const cv::Moments moments = cv::moments(image, true);
    const double mean = (moments.mu20 + moments.mu02) / 2 + cellVariance * moments.m00;
    const double difference = std::hypot((moments.mu20 - moments.mu02) / 2, moments.mu11);
    look.elongation = std::sqrt((mean + difference) / (mean - difference));
    if (look.elongation > roundElongation) {
        const double halfTurns =
            std::atan2(2 * moments.mu11, moments.mu20 - moments.mu02) / (2 * std::numbers::pi);
        look.orientation = halfTurns - std::floor(halfTurns);
    }

    Mask hull = mask;
    hull.fillHull();
    const double hullCells = cv::countNonZero(imageOf(hull));
    look.hullArea = hullCells * mask.pitch() * mask.pitch();
    look.solidity = moments.m00 / hullCells;

    cv::Mat distances;
    cv::distanceTransform(image == 0, distances, cv::DIST_L2, cv::DIST_MASK_3);
    cv::Point deepest;
    cv::minMaxLoc(distances, nullptr, &look.pocket.radius, nullptr, &deepest, imageOf(hull));
    look.pocket = {mask.centreOf(deepest.x, deepest.y), look.pocket.radius * mask.pitch()};

    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(image, contours, cv::RETR_LIST, cv::CHAIN_APPROX_TC89_KCOS);
    double perimeter = 0;
    for (const auto& contour : contours)
        perimeter += cv::arcLength(contour, true);
    look.complexity = perimeter / std::sqrt(4 * std::numbers::pi * moments.m00);
}

} // namespace

Appearance measure(const Mask& mask, std::span<const std::uint32_t> pixels) {
    Appearance look;
    measureColor(look, pixels, mask.pitch() * mask.pitch());
    measureShape(look, mask);
    return look;
}

} // namespace inlay::pack
