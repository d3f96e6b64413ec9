#pragma once

#include "core/media/svg/xml.h"

namespace inlay {

/// The name that a designer gave an element in Illustrator, Figma, Inkscape or Inlay, or the start of its
/// text. Nothing for an id that a program made up.
QString layerNameOf(const XmlNode& element);

/// Copies Inkscape's labels to an attribute that survives being written out.
void keepLayerNames(XmlNode& root);

} // namespace inlay
