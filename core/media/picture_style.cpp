#include "core/media/picture_style.h"

#include "core/document/colors.h"
#include "core/document/fields/common.h"
#include "core/media/raster.h"
#include "core/support/errors.h"
#include <map>
#include <numbers>

namespace inlay {
namespace {

constexpr int paletteSize = 8;

double difference(const Perceived& a, const Perceived& b) {
    constexpr double radian = std::numbers::pi / 180;
    const double turn = 2 * std::sqrt(a.chroma * b.chroma) * std::sin(hueDistance(a, b) * radian / 2);
    // A shade of a colour is less of a new colour than another hue is.
    return std::hypot((a.lightness - b.lightness) / 2, a.chroma - b.chroma, turn);
}

/// The colours that stand out most, by their area and their chroma, each unlike those before it.
std::vector<Perceived> mainColorsOf(const Drawing& picture) {
    constexpr int side = 96;
    constexpr int levelMask = 0xf0f0f0;
    constexpr double greyChroma = 0.035;
    constexpr double leastDifference = 0.08;
    const QImage image = rasterize(picture, side).convertToFormat(QImage::Format_ARGB32);
    std::map<QRgb, std::pair<QRgb, int>> bins; // a colour of each, and the count
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (const QRgb pixel = image.pixel(x, y); qAlpha(pixel) > 200)
                ++bins.try_emplace(pixel & levelMask, pixel, 0).first->second.second;
        }
    }
    std::vector<std::pair<double, Perceived>> ranked;
    for (const auto& [key, bin] : bins) {
        if (const Perceived color = perceived(QColor(bin.first)); color.chroma >= greyChroma)
            ranked.emplace_back(bin.second * color.chroma, color);
    }
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<double, Perceived>::first);

    std::vector<Perceived> colors;
    for (const auto& entry : ranked) {
        const auto isLike = [&](const Perceived& other) {
            return difference(entry.second, other) < leastDifference;
        };
        if (std::ssize(colors) < paletteSize && std::ranges::none_of(colors, isLike))
            colors.push_back(entry.second);
    }
    return colors;
}

/// Darker or lighter, until it has that contrast with the ground.
QColor standingOut(Perceived color, const QColor& ground, double contrast) {
    const double step = perceived(ground).lightness > 0.5 ? -0.01 : 0.01;
    while (contrastOf(colorOf(color), ground) < contrast && color.lightness > 0 && color.lightness < 1)
        color.lightness += step;
    return colorOf(color);
}

} // namespace

HouseStyle styleFromPicture(const Drawing& picture, HouseStyle base) {
    std::vector<Perceived> colors = mainColorsOf(picture);
    if (colors.empty())
        throw InputError("the picture has only greys, and no colours to make a theme from");
    const Perceived main = colors.front();
    // The golden angle keeps each further hue apart from the rest.
    for (int turn = 1; std::ssize(colors) < paletteSize; ++turn)
        colors.push_back({turn % 2 == 0 ? 0.7 : 0.55, std::min(main.chroma, 0.11), main.hue + 137.5 * turn});

    const bool dark = perceived(base.color("paper")).lightness < 0.5;
    const QColor paper = colorOf({dark ? 0.22 : 0.98, dark ? 0.025 : 0.01, main.hue});
    const QColor tint = colorOf({dark ? 0.3 : 0.93, 0.03, main.hue});
    constexpr double forText = 4.5;
    constexpr double forMarks = 1.6;
    base.set(field::name, "From a picture");
    base.setColor("paper", paper);
    base.setColor("tint", tint);
    base.setColor("ink", colorOf({dark ? 0.96 : 0.24, 0.02, main.hue}));
    base.setColor("muted", standingOut({dark ? 0.72 : 0.52, 0.025, main.hue}, tint, forText));
    base.setColor("accent", standingOut(main, tint, forText));
    base.setColor("accent2", standingOut(colors[1], tint, forText));
    QList<QColor> palette;
    for (const Perceived& color : colors)
        palette << standingOut(color, paper, forMarks);
    base.set(field::palette, palette);
    return base;
}

} // namespace inlay
