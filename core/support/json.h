#pragma once

#include <QJsonObject>

namespace inlay {

/// Parses a JSON object in UTF-8 or, with a byte-order mark, UTF-16. Throws InputError with `name` and the
/// line.
QJsonObject parseJsonObject(const QByteArray& bytes, const QString& name);

/// Throws InputError if parsing the text would make more values than the limit.
void checkValueCount(const QByteArray& text, const QString& name);

/// One line of JSON with its keys sorted, so equal objects give equal bytes.
QByteArray compactJson(const QJsonValue& value);

/// `text` as a JSON string.
QByteArray quotedJson(const QString& text);

/// Indented for people and for diffs. In each object the `leading` keys come first and the `trailing` ones
/// last.
QByteArray prettyJson(const QJsonObject& object, const QStringList& leading, const QStringList& trailing);

} // namespace inlay
