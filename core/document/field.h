#pragma once

#include "core/geometry/box.h"

#include <QColor>
#include <QJsonObject>
#include <QJsonValue>
#include <QStringList>

#include <array>
#include <span>
#include <tuple>

// A field is a typed key into a JSON object. It knows its default, reads and writes its value, and says
// what it expected when a file holds something else. The fields themselves are declared in fields/, where
// each header ends with lists of them for node_types.cpp. A type with `onlyLook` has no bearing on layout.

namespace inlay {

struct NumberField {
    using Value = double;
    const char* key;
    double fallback;
    double min;
    double max;

    Value read(const QJsonValue& json) const { return json.toDouble(fallback); }
    static QJsonValue write(Value value) { return value; }
    /// What the value should have been, or nothing if it is fine.
    QString expected(const QJsonValue& json) const;
};

/// A number that changes only how something is painted.
struct LookNumberField : NumberField {
    static constexpr bool onlyLook = true;
};

struct FlagField {
    using Value = bool;
    const char* key;
    bool fallback = false;

    Value read(const QJsonValue& json) const { return json.toBool(fallback); }
    static QJsonValue write(Value value) { return value; }
    static QString expected(const QJsonValue& json);
};

struct TextField {
    using Value = QString;
    const char* key;
    const char* fallback = "";

    Value read(const QJsonValue& json) const { return json.isString() ? json.toString() : QString(fallback); }
    static QJsonValue write(const Value& value) { return value; }
    static QString expected(const QJsonValue& json);
};

/// Text that is never drawn, such as a name.
struct NoteField : TextField {
    static constexpr bool onlyLook = true;
};

/// The id of another node. It is removed with that node.
struct ReferenceField : TextField {};

/// A path to a file: absolute in memory, and relative to the document on disk where the two lie close.
/// An object in its place is the file's content, inline.
struct LinkField {
    using Value = QString;
    const char* key;

    static Value read(const QJsonValue& json) { return json.toString(); }
    static QJsonValue write(const Value& value) { return value; }
    static QString expected(const QJsonValue& json);
};

/// The colours of a theme that a colour field may name, as in "@accent". "@data1" and so on name its
/// palette's.
inline constexpr std::array themeColorNames{"paper", "ink", "muted", "accent", "accent2", "tint"};

/// A CSS colour: a name, #rgb, #rrggbb, #rrggbbaa, rgb() or rgba(). Or one of the theme's, which reads as the
/// default until the document is resolved.
struct ColorField {
    static constexpr bool onlyLook = true;
    using Value = QColor;
    const char* key;
    const char* fallback;

    Value read(const QJsonValue& json) const;
    static QJsonValue write(const Value& value);
    static QString expected(const QJsonValue& json);
};

/// [x, y]
struct PointField {
    using Value = Vec2;
    const char* key;
    Vec2 fallback;

    Value read(const QJsonValue& json) const;
    static QJsonValue write(Value value);
    static QString expected(const QJsonValue& json);
};

/// [w, h]
struct SizeField {
    using Value = Size;
    const char* key;

    static Value read(const QJsonValue& json);
    static QJsonValue write(Value value);
    static QString expected(const QJsonValue& json);
};

/// [x, y, w, h]
struct BoxField {
    using Value = Box;
    const char* key;

    static Value read(const QJsonValue& json);
    static QJsonValue write(const Value& value);
    static QString expected(const QJsonValue& json);
};

/// A list of strings, each one of `allowed` unless that is empty.
struct ListField {
    using Value = QStringList;
    const char* key;
    std::span<const char* const> allowed;

    static Value read(const QJsonValue& json);
    static QJsonValue write(const Value& value);
    QString expected(const QJsonValue& json) const;
};

struct ObjectField {
    using Value = QJsonObject;
    const char* key;

    static Value read(const QJsonValue& json) { return json.toObject(); }
    static QJsonValue write(const Value& value) { return value; }
    static QString expected(const QJsonValue& json);
};

/// The position of `json` among `names`, or -1.
int indexOfName(std::span<const char* const> names, const QJsonValue& json);
QString oneOf(std::span<const char* const> names);

/// One of `names`, which are in the order of the enumeration.
template <class Enum>
struct ChoiceField {
    using Value = Enum;
    const char* key;
    Enum fallback;
    std::span<const char* const> names;

    Value read(const QJsonValue& json) const {
        const int index = indexOfName(names, json);
        return index < 0 ? fallback : static_cast<Enum>(index);
    }
    QJsonValue write(Value value) const { return names[static_cast<std::size_t>(value)]; }
    QString expected(const QJsonValue& json) const {
        return indexOfName(names, json) < 0 ? oneOf(names) : QString();
    }
};

} // namespace inlay
