#pragma once

#include "core/media/drawing.h"
#include "core/media/text/text_style.h"

namespace inlay {

/// Text set in a box. It wraps at the box's width, and overflows rather than being cut off.
DrawingPtr drawText(const QString& text, const TextStyle& style, Size box);

/// The size of the block of lines when it may be `width` wide.
Size measureText(const QString& text, const TextStyle& style, double width);

/// The advance of one line.
double textWidth(const QString& text, const Font& font);

} // namespace inlay
