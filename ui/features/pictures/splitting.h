#pragma once

#include "ui/shell/sections.h"

namespace inlay::ui {

struct Editor;

/// The commands that split a picture, and the offer to do so when one is opened.
void addSplitting(Editor& editor);
Section splitSection();

} // namespace inlay::ui
