#include "core/document/style/house_style.h"

#include "core/document/fields/common.h"
#include "core/document/fields/page.h"
#include "core/document/kinds.h"
#include "core/document/style/shipped_styles.h"
#include <QJsonArray>

namespace inlay {
namespace {

const char* nameOf(TextRole role) {
    return field::textRoleNames.at(static_cast<std::size_t>(role));
}

/// `own` over `base`, also within their objects.
QJsonObject overlaid(QJsonObject base, const QJsonObject& own) {
    for (auto entry = own.begin(); entry != own.end(); ++entry) {
        base.insert(entry.key(), entry->isObject()
                                     ? overlaid(base.value(entry.key()).toObject(), entry->toObject())
                                     : QJsonValue(entry.value()));
    }
    return base;
}

/// About 14 pt on A3, and 10 pt on A4.
double usualBodySize(Size page) {
    constexpr double pageInLetters = 72;
    constexpr double least = 12;
    return std::clamp(std::round(std::sqrt(page.area()) / pageInLetters), least, field::bodySize.max);
}

bool isOwnColor(const QJsonValue& color) {
    return ColorField::expected(color).isEmpty() && !color.toString().startsWith('@');
}

} // namespace

QColor HouseStyle::color(const QString& name) const {
    if (!name.startsWith("data"))
        return ColorField{"", "gray"}.read(get(field::namedColors).value(name));
    const QList<QColor> palette = get(field::palette);
    return palette.isEmpty() ? color("accent")
                             : palette[std::max(name.mid(4).toInt() - 1, 0) % palette.size()];
}

void HouseStyle::setColor(const QString& name, const QColor& color) {
    if (name.startsWith("data")) {
        QList<QColor> palette = get(field::palette);
        if (const int index = name.mid(4).toInt() - 1; index >= 0 && index < palette.size())
            palette[index] = color;
        set(field::palette, palette);
        return;
    }
    QJsonObject colors = get(field::namedColors);
    colors.insert(name, ColorField::write(color));
    set(field::namedColors, colors);
}

Properties HouseStyle::role(TextRole role) const {
    return Properties(get(field::textStyles).value(nameOf(role)).toObject());
}

void HouseStyle::setRole(TextRole role, const Properties& fields) {
    QJsonObject styles = get(field::textStyles);
    styles.insert(nameOf(role), fields.json());
    set(field::textStyles, styles);
}

Properties HouseStyle::textFields(TextRole role) const {
    Properties fields = this->role(role).only(field::roleFields);
    const double size = std::clamp(get(field::bodySize) * fields.get(field::sizeFactor), field::fontSize.min,
                                   field::fontSize.max);
    fields.set(field::fontSize, size);
    fields.remove(field::sizeFactor);
    return fields;
}

QJsonValue HouseStyle::colorNamed(const QJsonValue& value) const {
    const QString text = value.toString();
    return text.startsWith('@') ? ColorField::write(color(text.mid(1))) : value;
}

QString HouseStyle::fontNamed(const QString& value) const {
    return value == "@heading" ? get(field::headingFont) : value == "@body" ? get(field::bodyFont) : value;
}

bool hasHouseStyle(const Document& document) {
    return document.settings.raw(field::theme).isObject();
}

HouseStyle completed(const HouseStyle& style) {
    return HouseStyle(overlaid(shippedHouseStyles().front().json(), style.json()));
}

HouseStyle houseStyleOf(const Document& document) {
    HouseStyle style = completed(HouseStyle(document.settings.get(field::theme)));
    if (!style.has(field::bodySize))
        style.set(field::bodySize, usualBodySize(document.pageSize()));
    return style;
}

void editHouseStyle(Document& document, const std::function<void(HouseStyle&)>& change) {
    HouseStyle style = houseStyleOf(document);
    change(style);
    document.settings.set(field::theme, style.json());
}

void adoptHouseStyle(Document& document, const HouseStyle& style) {
    HouseStyle adopted = completed(style);
    adopted.copyFrom(Properties(document.settings.get(field::theme)), std::tuple(field::bodySize));
    document.settings.set(field::theme, adopted.json());
    document.page.remove(field::background);
}

void resetToHouseStyle(Node& root) {
    forEachNode(root, [](Node& node) {
        const auto reset = [&node](const auto& field) {
            if (!node.raw(field).toString().startsWith('@'))
                node.remove(field);
        };
        reset(field::font);
        reset(field::palette);
        if (!isPicture(node))
            reset(field::color);
    });
}

QString findFaultInHouseStyle(const QJsonValue& json) {
    if (!json.isObject())
        return "it must be an object, in { }";
    const HouseStyle style(json.toObject());
    if (QString fault =
            style.findFault(std::tuple(field::name, field::headingFont, field::bodyFont, field::bodySize,
                                       field::namedColors, field::palette, field::textStyles));
        !fault.isEmpty())
        return fault;
    const QJsonObject colors = style.get(field::namedColors);
    const QJsonArray palette = style.raw(field::palette).toArray();
    if (!std::all_of(colors.begin(), colors.end(), isOwnColor) ||
        !std::all_of(palette.begin(), palette.end(), isOwnColor))
        return R"(each of its "colors" and its "palette" must be a colour such as "#c0392b")";
    for (std::size_t role = 0; role < field::textRoleNames.size(); ++role) {
        if (const QString fault = style.role(static_cast<TextRole>(role)).findFault(field::roleFields);
            !fault.isEmpty())
            return QString("style \"%1\": %2").arg(field::textRoleNames.at(role), fault);
    }
    return {};
}

} // namespace inlay
