#include "core/document/fields/data.h"

#include <QJsonArray>

namespace inlay {

QList<QColor> PaletteField::read(const QJsonValue& json) {
    QList<QColor> colors;
    for (const auto& color : json.toArray())
        colors << ColorField{"", "gray"}.read(color);
    return colors;
}

QJsonValue PaletteField::write(const Value& value) {
    QJsonArray colors;
    for (const QColor& color : value)
        colors << ColorField::write(color);
    return colors;
}

QString PaletteField::expected(const QJsonValue& json) {
    const QJsonArray colors = json.toArray();
    const auto isColor = [](const QJsonValue& color) { return ColorField::expected(color).isEmpty(); };
    return json.isArray() && std::all_of(colors.begin(), colors.end(), isColor) ? "" : "a list of colours";
}

} // namespace inlay
