#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// The settings of pictures and placeholders, and splitting a picture.
void addPictures(Editor& editor);

// Its parts.
Section sourceSection();
Section placeholderSection();

} // namespace inlay::ui
