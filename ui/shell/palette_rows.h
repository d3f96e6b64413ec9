#pragma once

#include "ui/shell/form.h"

namespace inlay::ui {

/// A row for each of the first colours of a chart's, a treemap's or a unit chart's categories.
void addPaletteRows(Form& form);

} // namespace inlay::ui
