#pragma once

#include "ui/features/text/typist.h"

namespace inlay::ui {

/// Floats a bar of emphasis, colour, size, link and lists above the text, for as long as it is typed.
void showFormatBar(Canvas& canvas, Typist& typist);

} // namespace inlay::ui
