#pragma once

#include "ui/shell/sections.h"

namespace inlay::ui {

/// Position and Size: where the selection is seen on the page, in the page's unit. Typing there moves or
/// resizes it as a drag would.
void addGeometryRows(Form& form, const Subject& subject);

} // namespace inlay::ui
