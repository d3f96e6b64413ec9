#include "core/media/marks/palette.h"

#include <array>
#include <cmath>

namespace inlay {

QColor categoryColor(std::size_t index, const QList<QColor>& own) {
    static constexpr std::array<QRgb, distinctColors> muted{0x332288, 0x44aa99, 0xcc6677, 0xddcc77, 0x88ccee,
                                                            0x117733, 0x882255, 0x999933, 0xaa4499};
    if (index < static_cast<std::size_t>(own.size()))
        return own[static_cast<qsizetype>(index)];
    const QColor color(muted.at(index % muted.size()));
    const std::size_t round = index / muted.size() % 3;
    return round == 0 ? color : mixed(color, round == 1 ? Qt::white : Qt::black, 0.42);
}

QColor rampColor(double share) {
    static constexpr std::array<QRgb, 5> stops{0xf3eecb, 0xa5d6b6, 0x4aa8b5, 0x2e62a3, 0x26215f};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    return mixed(stops.at(below), stops.at(below + 1), place - below);
}

QColor missingColor() {
    return {0xd0, 0xd0, 0xd0};
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue()),
            from.alpha()};
}

QColor inkOn(const QColor& ground) {
    const auto linear = [](float channel) { return std::pow(channel, 2.2); };
    const QColor seen = mixed(Qt::white, ground, ground.alphaF());
    const double luminance =
        0.2126 * linear(seen.redF()) + 0.7152 * linear(seen.greenF()) + 0.0722 * linear(seen.blueF());
    // By WCAG's ratio the two are even at 0.2, but eyes favour white a little further.
    constexpr double even = 0.25;
    return luminance > even ? QColor(0x16, 0x18, 0x1d) : QColor(Qt::white);
}

} // namespace inlay
