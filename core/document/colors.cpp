#include "core/document/colors.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace inlay {
namespace {

using Triple = std::array<double, 3>;
using Matrix = std::array<Triple, 3>;

// Björn Ottosson's, from "A perceptual color space for image processing" (2020).
constexpr Matrix conesFromRgb{{{0.4122214708, 0.5363325363, 0.0514459929},
                               {0.2119034982, 0.6806995451, 0.1073969566},
                               {0.0883024619, 0.2817188376, 0.6299787005}}};
constexpr Matrix labFromCones{{{0.2104542553, 0.7936177850, -0.0040720468},
                               {1.9779984951, -2.4285922050, 0.4505937099},
                               {0.0259040371, 0.7827717662, -0.8086757660}}};
constexpr Matrix conesFromLab{
    {{1, 0.3963377774, 0.2158037573}, {1, -0.1055613458, -0.0638541728}, {1, -0.0894841775, -1.2914855480}}};
constexpr Matrix rgbFromCones{{{4.0767416621, -3.3077115913, 0.2309699292},
                               {-1.2684380046, 2.6097574011, -0.3413193965},
                               {-0.0041960863, -0.7034186147, 1.7076147010}}};
constexpr double radian = std::numbers::pi / 180;

Triple times(const Matrix& matrix, const Triple& v) {
    Triple product{};
    std::ranges::transform(matrix, product.begin(),
                           [&v](const Triple& row) { return row[0] * v[0] + row[1] * v[1] + row[2] * v[2]; });
    return product;
}

Triple linearRgb(const QColor& color) {
    const auto linear = [](double c) {
        return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    };
    return {linear(color.redF()), linear(color.greenF()), linear(color.blueF())};
}

Triple linearRgb(const Perceived& color) {
    Triple cones = times(conesFromLab, {color.lightness, color.chroma * std::cos(color.hue * radian),
                                        color.chroma * std::sin(color.hue * radian)});
    std::ranges::transform(cones, cones.begin(), [](double c) { return c * c * c; });
    return times(rgbFromCones, cones);
}

} // namespace

Perceived perceived(const QColor& color) {
    Triple cones = times(conesFromRgb, linearRgb(color));
    std::ranges::transform(cones, cones.begin(), [](double c) { return std::cbrt(c); });
    const auto [lightness, a, b] = times(labFromCones, cones);
    return {lightness, std::hypot(a, b), std::atan2(b, a) / radian};
}

QColor colorOf(Perceived color) {
    constexpr double rounding = 1e-3;
    const auto isShown = [](double c) { return c > -rounding && c < 1 + rounding; };
    while (color.chroma > rounding && !std::ranges::all_of(linearRgb(color), isShown))
        color.chroma *= 0.95;
    const auto encoded = [](double c) {
        c = std::clamp(c, 0.0, 1.0);
        return qRound(255 * (c <= 0.0031308 ? 12.92 * c : 1.055 * std::pow(c, 1 / 2.4) - 0.055));
    };
    const auto [red, green, blue] = linearRgb(color);
    return {encoded(red), encoded(green), encoded(blue)};
}

double hueDistance(const Perceived& a, const Perceived& b) {
    return std::abs(std::remainder(a.hue - b.hue, 360.0));
}

QColor paintedOn(const QColor& top, const QColor& ground) {
    const auto blend = [&](int own, int under) { return qRound(std::lerp(under, own, top.alphaF())); };
    return {blend(top.red(), ground.red()), blend(top.green(), ground.green()),
            blend(top.blue(), ground.blue())};
}

double contrastOf(const QColor& a, const QColor& b) {
    const auto luminance = [](const QColor& color) {
        const auto [red, green, blue] = linearRgb(color);
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    };
    const double ratio = luminance(a) / luminance(b);
    return std::max(ratio, 1 / ratio);
}

} // namespace inlay
