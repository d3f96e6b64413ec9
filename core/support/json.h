#pragma once

#include <QJsonObject>

namespace inlay {

/// Parses a JSON object in UTF-8 or, with a byte-order mark, UTF-16. Throws InputError with `name` and the line.
QJsonObject parseJsonObject(const QByteArray& bytes, const QString& name);

/// One line of JSON with its keys sorted, so equal objects give equal bytes.
QByteArray compactJson(const QJsonObject& object);

} // namespace inlay
