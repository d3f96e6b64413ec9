#pragma once

#include "core/document/length.h"
#include "core/geometry/box.h"
#include "core/media/svg/xml.h"

#include <optional>

namespace inlay {

struct SvgCanvas {
    Box viewBox;
    Size size;                           ///< the viewBox's, unless the file asks to be stretched
    Size naturalSize;                    ///< in CSS pixels
    LengthUnit unit = LengthUnit::Pixel; ///< nearest to the one that the file states its size in
};

/// From the root's viewBox, width and height; nothing if it has none that count.
std::optional<SvgCanvas> readCanvas(const XmlNode& root);

/// Rewrites the root to show exactly the canvas, at one user unit to the pixel.
void applyCanvas(XmlNode& root, const SvgCanvas& canvas);

/// Removes what does nothing on a root, but would move a nested <svg> or let it paint over its neighbours.
void prepareForNesting(XmlNode& root);

} // namespace inlay
