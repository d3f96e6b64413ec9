#pragma once

#include "core/document/document.h"
#include <QJsonObject>

namespace inlay {

/// A saved document of an earlier format, as this release means it. Those formats kept keys that they did not
/// know, and later ones have given some a meaning: where such a key holds something else, it moves to
/// "KEY-formatN". Callouts, which were elements of their layouts, get `takesRoom`. A file that was not saved
/// by Inlay stays as it is, and such a value in it is a mistake to report.
QJsonObject migrated(QJsonObject document, int format);

/// The oldest format whose readers draw the document right.
int oldestFormatFor(const Document& document);

} // namespace inlay
