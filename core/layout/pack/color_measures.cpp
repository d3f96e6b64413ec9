#include "core/layout/pack/color_measures.h"

#include <array>
#include <numbers>
#include <numeric>
#include <utility>

namespace inlay::pack {
namespace {

constexpr int hueBins = 72;
constexpr int lumaBins = 256;

/// From 0 up to 6. There must be some chroma.
double hueSextant(double red, double green, double blue, double most, double chroma) {
    if (most == red)
        return (green - blue) / chroma + (green < blue ? 6 : 0);
    return most == green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
}

/// Red to yellow is a sixth of a screen's wheel, and a third of the colours that people name.
double asNamed(double degrees) {
    constexpr std::array named{0.0, 30.0, 55.0, 120.0, 215.0, 285.0, 360.0};
    const auto next = std::upper_bound(named.begin(), named.end() - 1, degrees);
    const double step = (next - named.begin()) - (*next - degrees) / (*next - next[-1]);
    return step / (named.size() - 1);
}

struct Arc {
    double degrees = 0;
    double weight = 0;
};

/// The strongest part of the colour wheel. A mean would call a red and green picture yellow.
Arc strongestArc(std::span<const double, hueBins> wheel) {
    constexpr int reach = hueBins / 12;
    Arc best;
    for (int bin = 0; bin < hueBins; ++bin) {
        double weight = 0;
        double moment = 0;
        for (int offset = -reach; offset <= reach; ++offset) {
            weight += wheel[(bin + offset + hueBins) % hueBins];
            moment += wheel[(bin + offset + hueBins) % hueBins] * offset;
        }
        if (weight > best.weight)
            best = {std::fmod(360 * (bin + 0.5 + moment / weight) / hueBins + 360, 360), weight};
    }
    return best;
}

/// The sRGB level of the grey that is as light as that colour, from levels of 0 to 255.
int greyLevelOf(int red, int green, int blue) {
    static const std::array linear = [] {
        std::array<double, lumaBins> table{};
        for (int i = 0; i < lumaBins; ++i) {
            const double level = i / 255.0;
            table[i] = level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
        }
        return table;
    }();
    const double luminance = 0.2126 * linear[red] + 0.7152 * linear[green] + 0.0722 * linear[blue];
    return static_cast<int>(std::lower_bound(linear.begin(), linear.end() - 1, luminance) - linear.begin());
}

/// CIE L*, from 0 to 1. A power of 2.2 stands in for sRGB's curve.
double lightnessOf(int greyLevel) {
    return std::max(0.0, 1.16 * std::pow(greyLevel / 255.0, 2.2 / 3) - 0.16);
}

/// Outlines and shadows are the darkest of a picture's ink, and glints the lightest.
double trimmedLightness(std::span<const double, lumaBins> greys) {
    constexpr double darkShare = 0.15;
    constexpr double lightShare = 0.08;
    const double all = std::accumulate(greys.begin(), greys.end(), 0.0);
    const auto kept = [&](double passed) { return std::clamp(passed / all, darkShare, 1 - lightShare); };
    double passed = 0;
    double sum = 0;
    for (int level = 0; level < lumaBins; ++level) {
        sum += lightnessOf(level) * (kept(passed + greys[level]) - kept(passed));
        passed += greys[level];
    }
    return sum / (1 - darkShare - lightShare);
}

} // namespace

void measureColor(Appearance& look, std::span<const std::uint32_t> pixels, double cellArea) {
    constexpr double greyChroma = 0.1;
    constexpr double dullChroma = 0.18;
    constexpr double vividChroma = 0.4;
    std::array<double, hueBins> wheel{};
    std::array<double, lumaBins> greys{};
    double opacity = 0, opaque = 0, light = 0, lightSquared = 0, color = 0;
    std::uint32_t last = 0;
    int grey = 0;
    for (const std::uint32_t pixel : pixels) {
        const double alpha = (pixel >> 24) / 255.0;
        if (alpha == 0)
            continue;
        const auto channel = [&](int shift) { return (pixel >> shift & 0xff) / 255.0; };
        const auto level = [&](double value) { return std::min(255, static_cast<int>(255 * value / alpha)); };
        const double red = channel(16), green = channel(8), blue = channel(0);
        const double most = std::max({red, green, blue});
        const double chroma = most - std::min({red, green, blue});
        if (std::exchange(last, pixel) != pixel)
            grey = greyLevelOf(level(red), level(green), level(blue));
        opacity += alpha;
        opaque += alpha >= 0.5 ? 1 : 0;
        greys[grey] += alpha;
        light += alpha * grey / 255;
        lightSquared += alpha * grey * grey / (255 * 255);
        color += chroma;
        if (chroma > 0)
            wheel[static_cast<int>(hueSextant(red, green, blue, most, chroma) * hueBins / 6) % hueBins] +=
                chroma;
    }
    // Hairlines and veils have few opaque pixels, or none.
    look.area = (opaque > opacity / 2 ? opaque : opacity) * cellArea;
    look.brightness = trimmedLightness(greys);
    look.contrast = std::sqrt(std::max(0.0, lightSquared / opacity - std::pow(light / opacity, 2)));
    look.saturation = color / opacity;
    if (look.saturation <= greyChroma)
        return;
    const Arc arc = strongestArc(wheel);
    // A neighbouring hue takes little from how plain a picture looks, and an opposite one much.
    double unmixed = 0;
    for (int bin = 0; bin < hueBins; ++bin)
        unmixed += wheel[bin] * std::cos(2 * std::numbers::pi * ((bin + 0.5) / hueBins - arc.degrees / 360)) /
                   opacity;
    look.hue = asNamed(arc.degrees);
    look.plainness = std::clamp((unmixed - dullChroma) / (vividChroma - dullChroma), 0.0, 1.0);
}

} // namespace inlay::pack
