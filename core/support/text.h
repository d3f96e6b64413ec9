#pragma once

#include <QStringList>

#include <string_view>

namespace inlay {

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// A number as SVG and JSON spell it: at most `decimals` places, in any locale. Saved fingerprints depend on
/// it.
QByteArray formatNumber(double value, int decimals = 4);

/// The names in a list of font families, as CSS writes it.
QStringList splitFontList(const QString& list);

} // namespace inlay
