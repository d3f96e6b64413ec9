#pragma once

#include "core/document/properties.h"

#include <QCommandLineParser>

#include <stdexcept>

namespace inlay {

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// A verb's parsed arguments. Whatever is malformed throws UsageError.
class Arguments {
public:
    explicit Arguments(const QCommandLineParser& parser) : parser_(parser) {}

    QStringList files() const { return parser_.positionalArguments(); }
    QString onlyFile() const;

    bool has(const QString& flag) const { return parser_.isSet(flag); }
    QString text(const QString& flag) const { return parser_.value(flag); }
    QStringList texts(const QString& flag) const { return parser_.values(flag); }

    /// The flag's value, if it is given, checked by the rules of a document's field.
    template <class Field>
    std::optional<typename Field::Value> read(const QString& flag, const Field& field) const {
        if (!has(flag))
            return std::nullopt;
        const QJsonValue value = asJson(text(flag), std::is_same_v<Field, NumberField>);
        if (const QString expected = field.expected(value); !expected.isEmpty())
            throw badValue(flag, expected);
        return field.read(value);
    }

    /// Sets the field if the flag is given.
    template <class Field>
    void apply(const QString& flag, const Field& field, Properties& target) const {
        if (const auto value = read(flag, field))
            target.set(field, *value);
    }

    /// Two numbers with `separator` between them, such as "10,20".
    Vec2 pair(const QString& flag, const QString& text, QChar separator) const;
    /// A page's size, written WxH, if the flag is given. One past the limit throws InputError.
    std::optional<Size> size(const QString& flag) const;

    UsageError badValue(const QString& flag, const QString& expected) const;

private:
    static QJsonValue asJson(const QString& text, bool asNumber);

    const QCommandLineParser& parser_;
};

} // namespace inlay
