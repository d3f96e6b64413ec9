#pragma once

#include "core/geometry/box.h"
#include "core/media/svg/xml.h"

#include <optional>

namespace inlay {

struct SvgCanvas {
    Box viewBox;
    Size size;        ///< the viewBox's, unless the file asks to be stretched
    Size naturalSize; ///< in CSS pixels
};

/// From the root's viewBox, width and height; nothing if it has none that count.
std::optional<SvgCanvas> readCanvas(const XmlNode& root);

/// Rewrites the root to show exactly the canvas, at one user unit to the pixel.
void applyCanvas(XmlNode& root, const SvgCanvas& canvas);

} // namespace inlay
