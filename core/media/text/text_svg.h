#pragma once

#include "core/media/text/text_drawing.h"

namespace inlay {

/// As text elements with a tspan for each line, which a viewer sets in the same places.
void writeTextSvg(SvgWriter& svg, const TextDrawing& drawing);

} // namespace inlay
