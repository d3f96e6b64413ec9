#include "ui/shell/style_choices.h"

#include "core/document/fields/page.h"
#include "core/document/style/house_style.h"

namespace inlay::ui {

std::vector<Swatch> swatchesOf(const Document& document, bool withNone) {
    constexpr qsizetype mostFromPalette = 16;
    const std::array<QString, themeColorNames.size()> names{QObject::tr("Paper"),    QObject::tr("Ink"),
                                                            QObject::tr("Muted"),    QObject::tr("Accent"),
                                                            QObject::tr("Accent 2"), QObject::tr("Tint")};
    const HouseStyle style = houseStyleOf(document);
    std::vector<Swatch> swatches;
    if (withNone)
        swatches.push_back({"none", QObject::tr("None"), Qt::transparent});
    for (std::size_t i = 0; i < names.size(); ++i)
        swatches.push_back(
            {QString("@") + themeColorNames.at(i), names.at(i), style.color(themeColorNames.at(i))});
    int number = 0;
    for (const QColor& color : style.get(field::palette).mid(0, mostFromPalette)) {
        ++number;
        swatches.push_back({QString("@data%1").arg(number), QObject::tr("Data %1").arg(number), color});
    }
    return swatches;
}

std::vector<NamedFont> namedFontsOf(const Document& document) {
    const HouseStyle style = houseStyleOf(document);
    return {{"@heading", QObject::tr("Headings"), style.get(field::headingFont)},
            {"@body", QObject::tr("Body"), style.get(field::bodyFont)}};
}

std::vector<Option> textRoleOptions() {
    return {{QObject::tr("Title")},
            {QObject::tr("Heading")},
            {QObject::tr("Body")},
            {QObject::tr("Caption")},
            {QObject::tr("Source")}};
}

std::vector<Option> endMarkOptions() {
    return {{QObject::tr("None")}, {QObject::tr("Dot")}, {QObject::tr("Ring")}, {QObject::tr("Arrow")}};
}

Control typeSizeControl(const Binding<double>& pixels, const Properties& page, double largestUsual) {
    const bool isPrint = page.get(field::pageUnit) != LengthUnit::Pixel;
    const double perPixel = isPrint ? 72 / pixelsPer(LengthUnit::Inch) : 1;
    const NumberField& size = field::fontSize;
    const Binding<double> shown{
        [=] { return std::round(pixels.get() * perPixel * 100) / 100; },
        [=](double value) { pixels.set(std::clamp(value / perPixel, size.min, size.max)); }, pixels.finish};
    return numberControl(shown, size.min, size.max * perPixel,
                         {6, largestUsual, 1, isPrint ? QObject::tr(" pt") : QString()});
}

} // namespace inlay::ui
