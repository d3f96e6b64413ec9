#pragma once

#include "core/document/style/house_style.h"
#include "ui/shell/sections.h"

namespace inlay::ui {

/// Replaces the theme, as one step to undo.
void chooseHouseStyle(Session& session, const HouseStyle& style);

/// With no selection: the shipped themes, and the fonts, colours and text styles of the document's.
Section houseStyleSection();

} // namespace inlay::ui
