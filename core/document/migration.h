#pragma once

#include <QJsonObject>

namespace inlay {

/// Format 1 kept keys that it did not know, and format 2 has given some of them a meaning. Where a saved root
/// of format 1 holds something else under such a key, this moves it to "KEY-format1", so that the document
/// still opens.
QJsonObject migratedFromFormat1(QJsonObject root);

} // namespace inlay
