#pragma once

#include "core/media/svg/xml.h"

#include <QStringList>

namespace inlay {

class Sources;

/// Turns the images that an SVG names into data: URLs of checked content. Only files in the folder of `path`
/// and below are read. Returns a warning for each image that it left out, and throws InputError if together
/// they are past the limits.
QStringList embedImages(XmlNode& root, const QString& path, Sources& sources);

} // namespace inlay
