#pragma once

#include "core/compose/arranger.h"
#include "core/media/text/text_drawing.h"

namespace inlay::packing {

using TextPtr = std::shared_ptr<const TextDrawing>;

/// The side of the square that each element has, which type and gutters are sized by.
double usualSpacingOf(const Node& group, Size size);

/// The type of a plate's captions and key.
TextStyle captionStyleOf(const Node& group, Size size);

/// In a box that just holds it. Its lines are of about one length, at most `width` unless a word is longer.
TextPtr letter(const QString& words, const TextStyle& style, double width, MediaLibrary& media);

} // namespace inlay::packing
