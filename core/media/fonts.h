#pragma once

#include <QStringList>

namespace inlay {

/// The first name in a CSS list of families if none of the names is installed, or else nothing. A generic
/// name counts only in first place, and a font with a twin of the same measures counts as installed.
QString missingFont(const QString& families);

/// What to tell the user about such a font.
QString missingFontWarning(const QString& family);

} // namespace inlay
