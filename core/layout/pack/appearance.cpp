#include "core/layout/pack/appearance.h"

#include "core/geometry/mask_image.h"

#include <array>
#include <numbers>

namespace inlay::pack {
namespace {

/// From 0 up to 6. There must be some chroma.
double hueSextant(double red, double green, double blue, double most, double chroma) {
    if (most == red)
        return (green - blue) / chroma + (green < blue ? 6 : 0);
    return most == green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
}

/// The middle of the strongest part of the colour wheel. A mean would call a red and green picture yellow.
double dominantHue(std::span<const double> wheel) {
    const int bins = static_cast<int>(wheel.size());
    const int reach = bins / 12;
    double best = 0;
    double hue = 0;
    for (int bin = 0; bin < bins; ++bin) {
        double weight = 0;
        double moment = 0;
        for (int offset = -reach; offset <= reach; ++offset) {
            weight += wheel[(bin + offset + bins) % bins];
            moment += wheel[(bin + offset + bins) % bins] * offset;
        }
        if (weight > best) {
            best = weight;
            hue = (bin + 0.5 + moment / weight) / bins;
        }
    }
    return hue - std::floor(hue);
}

void measureColour(Appearance& look, std::span<const std::uint32_t> pixels, double cellArea) {
    constexpr double greyChroma = 0.1;
    constexpr int bins = 72;
    std::array<double, bins> wheel{};
    double opacity = 0, opaque = 0, light = 0, lightSquared = 0, colour = 0;
    for (const std::uint32_t pixel : pixels) {
        const double alpha = (pixel >> 24) / 255.0;
        if (alpha == 0)
            continue;
        const auto channel = [&](int shift) { return (pixel >> shift & 0xff) / 255.0; };
        const double red = channel(16), green = channel(8), blue = channel(0);
        const double most = std::max({red, green, blue});
        const double chroma = most - std::min({red, green, blue});
        const double luma = 0.299 * red + 0.587 * green + 0.114 * blue;
        opacity += alpha;
        opaque += alpha >= 0.5 ? 1 : 0;
        light += luma;
        lightSquared += luma * luma / alpha;
        colour += chroma;
        if (chroma > 0)
            wheel[static_cast<int>(hueSextant(red, green, blue, most, chroma) * bins / 6) % bins] += chroma;
    }
    // Hairlines and veils have few opaque pixels, or none.
    look.area = (opaque > opacity / 2 ? opaque : opacity) * cellArea;
    look.brightness = light / opacity;
    look.contrast = std::sqrt(std::max(0.0, lightSquared / opacity - look.brightness * look.brightness));
    look.saturation = colour / opacity;
    if (look.saturation > greyChroma)
        look.hue = dominantHue(wheel);
}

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
    measureColour(look, pixels, mask.pitch() * mask.pitch());
    measureShape(look, mask);
    return look;
}

} // namespace inlay::pack
