#pragma once

#include "core/media/svg/xml.h"

#include <QJsonObject>
#include <QStringList>

namespace inlay {

/// Sets the SVG's text in the substitutes, by family, of the fonts that are not installed. Returns the
/// missing fonts that have none.
QStringList substituteFonts(XmlNode& root, const QJsonObject& substitutes);

} // namespace inlay
