#pragma once

#include "core/document/field.h"

#include <optional>

namespace inlay {

/// A JSON object, read and written through typed fields. Keys that no field names are carried along,
/// which is how a save keeps what a later release wrote.
class Properties {
public:
    Properties() = default;
    explicit Properties(QJsonObject json) : json_(std::move(json)) {}

    /// The field's value, or its default.
    template <class Field>
    typename Field::Value get(const Field& field) const {
        return field.read(raw(field));
    }

    /// The field's value only if it is set.
    template <class Field>
    std::optional<typename Field::Value> find(const Field& field) const {
        return has(field) ? std::optional(get(field)) : std::nullopt;
    }

    template <class Field>
    bool has(const Field& field) const {
        return json_.contains(QLatin1String(field.key));
    }

    template <class Field>
    void set(const Field& field, const typename Field::Value& value) {
        setRaw(field, field.write(value));
    }

    template <class Field>
    void remove(const Field& field) {
        json_.remove(QLatin1String(field.key));
    }

    template <class Field>
    QJsonValue raw(const Field& field) const {
        return json_.value(QLatin1String(field.key));
    }

    template <class Field>
    void setRaw(const Field& field, const QJsonValue& value) {
        json_.insert(QLatin1String(field.key), value);
    }

    /// Makes these fields what they are in `other`, set or not.
    template <class... Fields>
    void copyFrom(const Properties& other, const std::tuple<Fields...>& fields) {
        std::apply([&](const auto&... each) { (setRaw(each, other.raw(each)), ...); }, fields);
    }

    /// These fields alone.
    template <class... Fields>
    Properties only(const std::tuple<Fields...>& fields) const {
        Properties chosen;
        chosen.copyFrom(*this, fields);
        return chosen;
    }

    /// Names the first of these fields that holds something wrong, or gives nothing.
    template <class... Fields>
    QString findFault(const std::tuple<Fields...>& fields) const {
        QString fault;
        const auto check = [&](const auto& field) {
            const QString expected = fault.isEmpty() && has(field) ? field.expected(raw(field)) : QString();
            if (!expected.isEmpty())
                fault = QString("\"%1\" must be %2").arg(field.key, expected);
        };
        std::apply([&](const auto&... each) { (check(each), ...); }, fields);
        return fault;
    }

    const QJsonObject& json() const { return json_; }
    bool operator==(const Properties&) const = default;

private:
    QJsonObject json_;
};

} // namespace inlay
