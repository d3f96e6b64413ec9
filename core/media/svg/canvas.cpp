#include "core/media/svg/canvas.h"

#include "core/media/svg/css.h"

#include <QRegularExpression>

namespace inlay {
namespace {

bool isUsable(Size size) {
    return std::min(size.w, size.h) > 1e-6 && std::max(size.w, size.h) < 1e9;
}

/// In CSS pixels; 0 for a percentage or anything else that has no size of its own.
double parseLength(const QString& text) {
    static const QRegularExpression pattern(R"(^\s*([+\d.]+(?:[eE][-+]?\d+)?)\s*([a-zA-Z]*)\s*$)");
    static const QHash<QString, double> pixelsPer{{"", 1},           {"px", 1},         {"in", 96},
                                                  {"pt", 96 / 72.0}, {"mm", 96 / 25.4}, {"cm", 96 / 2.54},
                                                  {"pc", 16},        {"em", 16}};
    const auto match = pattern.match(text);
    return match.captured(1).toDouble() * pixelsPer.value(match.captured(2).toLower());
}

LengthUnit unitOf(const QString& length) {
    const QString suffix = length.trimmed().right(2).toLower();
    if (suffix == "mm" || suffix == "cm")
        return LengthUnit::Millimetre;
    return suffix == "in" || suffix == "pt" || suffix == "pc" ? LengthUnit::Inch : LengthUnit::Pixel;
}

Box parseViewBox(const QString& text) {
    const QStringList parts = QString(text).replace(',', ' ').simplified().split(' ');
    if (parts.size() != 4)
        return {};
    return {parts[0].toDouble(), parts[1].toDouble(), parts[2].toDouble(), parts[3].toDouble()};
}

} // namespace

std::optional<SvgCanvas> readCanvas(const XmlNode& root) {
    const Size stated{parseLength(root.attribute("width")), parseLength(root.attribute("height"))};
    const Box viewBox = parseViewBox(root.attribute("viewBox"));
    const LengthUnit unit = unitOf(root.attribute("width"));
    if (!isUsable(viewBox.size()))
        return isUsable(stated) ? std::optional(SvgCanvas{Box::of(stated), stated, stated, unit})
                                : std::nullopt;
    if (isUsable(stated) && root.attribute("preserveAspectRatio").trimmed() == "none")
        return SvgCanvas{viewBox, stated, stated, unit};
    const double across = stated.w / viewBox.w;
    const double down = stated.h / viewBox.h;
    const double scale = across > 0 && down > 0 ? std::min(across, down) : std::max(across, down);
    return SvgCanvas{viewBox, viewBox.size(), viewBox.size() * (isUsable(viewBox.size() * scale) ? scale : 1),
                     unit};
}

void applyCanvas(XmlNode& root, const SvgCanvas& canvas) {
    const auto spell = [](double value) { return QString::number(value, 'g', 10); };
    const Box& box = canvas.viewBox;
    root.setAttribute("viewBox",
                      QStringList{spell(box.x), spell(box.y), spell(box.w), spell(box.h)}.join(' '));
    root.setAttribute("width", spell(canvas.size.w));
    root.setAttribute("height", spell(canvas.size.h));
}

void prepareForNesting(XmlNode& root) {
    static const QStringList placement{
        "width", "height", "x", "y", "overflow", "position", "transform", "background", "background-color"};
    for (const char* name : {"x", "y", "overflow", "transform", "version", "baseProfile"})
        root.removeAttribute(name);
    if (const QString style = root.attribute("style"); !style.isEmpty())
        root.setAttribute("style", scopeCssDeclarations(style, {}, placement));
}

} // namespace inlay
