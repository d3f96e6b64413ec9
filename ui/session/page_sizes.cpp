#include "ui/session/page_sizes.h"

#include <QLocale>
#include <QObject>

namespace inlay::ui {
namespace {

PagePreset preset(const QString& name, Size size, LengthUnit unit) {
    return {name, size * pixelsPer(unit), unit};
}

} // namespace

const std::vector<PagePreset>& pagePresets() {
    constexpr LengthUnit mm = LengthUnit::Millimetre;
    constexpr LengthUnit inch = LengthUnit::Inch;
    constexpr LengthUnit px = LengthUnit::Pixel;
    static const std::vector<PagePreset> presets{
        preset("A5", {148, 210}, mm),
        preset("A4", {210, 297}, mm),
        preset("A3", {297, 420}, mm),
        preset("A2", {420, 594}, mm),
        preset("A1", {594, 841}, mm),
        preset("A0", {841, 1189}, mm),
        preset(QObject::tr("US Letter"), {8.5, 11}, inch),
        preset(QObject::tr("Tabloid"), {11, 17}, inch),
        preset(QObject::tr("Small poster"), {18, 24}, inch),
        preset(QObject::tr("Large poster"), {24, 36}, inch),
        preset(QObject::tr("Slide"), {1920, 1080}, px),
        preset(QObject::tr("Square post"), {1080, 1080}, px),
        preset(QObject::tr("Portrait post"), {1080, 1350}, px),
        preset(QObject::tr("Story"), {1080, 1920}, px),
        preset(QObject::tr("Link preview"), {1200, 630}, px),
    };
    return presets;
}

const PagePreset* presetOf(Size page) {
    const auto isNear = [page](double w, double h) {
        return std::abs(page.w - w) + std::abs(page.h - h) < 0.5;
    };
    const auto found = std::ranges::find_if(pagePresets(), [&](const PagePreset& each) {
        return isNear(each.size.w, each.size.h) || (each.isPaper() && isNear(each.size.h, each.size.w));
    });
    return found != pagePresets().end() ? &*found : nullptr;
}

QString describeSize(Size size, LengthUnit unit) {
    const auto spell = [unit](double pixels) {
        QLocale locale;
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
        return locale.toString(std::round(100 * pixels / pixelsPer(unit)) / 100, 'f',
                               QLocale::FloatingPointShortest);
    };
    return QString("%1 × %2 %3").arg(spell(size.w), spell(size.h), nameOf(unit));
}

QString describePage(Size page, LengthUnit unit) {
    const PagePreset* known = presetOf(page);
    return known != nullptr ? known->name + ", " + describeSize(page, known->unit) : describeSize(page, unit);
}

} // namespace inlay::ui
