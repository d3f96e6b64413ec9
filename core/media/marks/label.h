#pragma once

#include "core/geometry/pose.h"
#include "core/media/drawing.h"
#include "core/media/text/text_style.h"

namespace inlay {

/// Of the names in labels and headings.
inline constexpr int labelWeight = 600;

/// The text as at most `mostLines` lines of that width. It breaks between words, and what is left over
/// becomes an ellipsis. No lines if too little would remain to be read.
QStringList fitLines(const QString& text, const Font& font, double width, int mostLines);

/// A name in the top left corner of a room of that size, with the amount below if there is space. Nothing of
/// it leaves the room. Null if it does not fit.
DrawingPtr drawLabel(const QString& name, const QString& amount, const TextStyle& style, Size room);

/// The same on one line.
DrawingPtr drawHeading(const QString& name, const QString& amount, const TextStyle& style, Size room);

} // namespace inlay
