#include "core/document/field.h"

#include "core/support/limits.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace inlay {
namespace {

/// Far beyond any page, and small enough that areas and pixel counts stay finite.
constexpr double coordinateLimit = 1e7;

bool isCoordinates(const QJsonValue& json, int count) {
    const QJsonArray array = json.toArray();
    return array.size() == count && std::all_of(array.begin(), array.end(), [](const QJsonValue& number) {
               return number.isDouble() && std::abs(number.toDouble()) <= coordinateLimit;
           });
}

QColor parseCssColor(const QString& spelled) {
    const QString text = spelled.trimmed().toLower();
    static const QRegularExpression functional(
        R"(^rgba?\(\s*(\d{1,3})[\s,]+(\d{1,3})[\s,]+(\d{1,3})(?:[\s,/]+([\d.]+))?\s*\)$)");
    if (const auto match = functional.match(text); match.hasMatch()) {
        const auto channel = [&](int index) { return std::min(match.captured(index).toInt(), 255); };
        const double opacity = match.hasCaptured(4) ? std::min(match.captured(4).toDouble(), 1.0) : 1;
        return {channel(1), channel(2), channel(3), qRound(opacity * 255)};
    }
    if (text == "none")
        return Qt::transparent;
    // CSS puts the opacity last, and Qt first.
    return QColor::fromString(text.size() == 9 && text.startsWith('#') ? '#' + text.right(2) + text.mid(1, 6)
                                                                       : text);
}

QString unless(bool fine, const char* expectation) {
    return fine ? QString() : QString(expectation);
}

} // namespace

QString NumberField::expected(const QJsonValue& json) const {
    if (json.isDouble() && json.toDouble() >= min && json.toDouble() <= max)
        return {};
    return QString("a number from %1 to %2").arg(min, 0, 'g', 12).arg(max, 0, 'g', 12);
}

QString FlagField::expected(const QJsonValue& json) {
    return unless(json.isBool(), "true or false");
}

QString TextField::expected(const QJsonValue& json) {
    return unless(json.isString(), "text in quotes");
}

QString LinkField::expected(const QJsonValue& json) {
    return unless(!json.toString().isEmpty() || json.isObject(), "a file's path");
}

QColor ColorField::read(const QJsonValue& json) const {
    const QColor color = json.isString() ? parseCssColor(json.toString()) : QColor();
    return color.isValid() ? color : QColor::fromString(fallback);
}

QJsonValue ColorField::write(const QColor& value) {
    return value.alpha() == 255 ? value.name() : value.name() + value.name(QColor::HexArgb).mid(1, 2);
}

QString ColorField::expected(const QJsonValue& json) {
    static const QRegularExpression themed(
        "^@(" + QStringList(themeColorNames.begin(), themeColorNames.end()).join('|') + "|data[1-9]\\d?)$");
    return unless(parseCssColor(json.toString()).isValid() || json.toString().contains(themed),
                  "a colour such as \"#c0392b\"");
}

Vec2 PointField::read(const QJsonValue& json) const {
    return json.isArray() ? Vec2{json[0].toDouble(), json[1].toDouble()} : fallback;
}

QJsonValue PointField::write(Vec2 value) {
    return QJsonArray{value.x, value.y};
}

QString PointField::expected(const QJsonValue& json) {
    return unless(isCoordinates(json, 2), "[x, y]");
}

Size SizeField::read(const QJsonValue& json) {
    return {json[0].toDouble(), json[1].toDouble()};
}

QJsonValue SizeField::write(Size value) {
    return QJsonArray{value.w, value.h};
}

QString SizeField::expected(const QJsonValue& json) {
    const Size size = read(json);
    const bool sound =
        isCoordinates(json, 2) && !size.empty() && std::max(size.w, size.h) <= limits::pageSide;
    return sound ? QString() : QString("[w, h], each above 0 and at most %1").arg(limits::pageSide);
}

Box BoxField::read(const QJsonValue& json) {
    return {json[0].toDouble(), json[1].toDouble(), json[2].toDouble(), json[3].toDouble()};
}

QJsonValue BoxField::write(const Box& value) {
    return QJsonArray{value.x, value.y, value.w, value.h};
}

QString BoxField::expected(const QJsonValue& json) {
    const Box box = read(json);
    return unless(isCoordinates(json, 4) && box.w >= 0 && box.h >= 0, "[x, y, w, h] with no negative size");
}

QStringList ListField::read(const QJsonValue& json) {
    QStringList list;
    for (const auto& element : json.toArray())
        list << element.toString();
    return list;
}

QJsonValue ListField::write(const QStringList& value) {
    return QJsonArray::fromStringList(value);
}

QString ListField::expected(const QJsonValue& json) const {
    const QJsonArray array = json.toArray();
    const auto isAllowed = [this](const QJsonValue& element) {
        return allowed.empty() ? element.isString() : indexOfName(allowed, element) >= 0;
    };
    if (json.isArray() && std::all_of(array.begin(), array.end(), isAllowed))
        return {};
    return allowed.empty() ? "a list of texts" : "a list, each " + oneOf(allowed);
}

QString ObjectField::expected(const QJsonValue& json) {
    return unless(json.isObject(), "an object, in { }");
}

int indexOfName(std::span<const char* const> names, const QJsonValue& json) {
    const QString text = json.toString();
    const auto found =
        std::ranges::find_if(names, [&](const char* name) { return text == QLatin1String(name); });
    return found == names.end() ? -1 : static_cast<int>(found - names.begin());
}

QString oneOf(std::span<const char* const> names) {
    return "one of " + QStringList(names.begin(), names.end()).join(", ");
}

} // namespace inlay
