#pragma once

#include "ui/shell/sections.h"

namespace inlay::ui {

Section treemapSection();
/// The units that a treemap's cells may hold.
Section cellUnitsSection();
/// The tiling's functions, level by level.
Section tilingSection();
/// For a treemap's child.
Section cellChildSection();
Section unitsSection();
/// The table as it was understood, and the answers to what is ambiguous in it.
Section readingSection();
/// Colours and labels.
Section styleSection();

/// The rows of a unit's shape and spacing.
void addUnitLook(Form& form, const std::function<bool(const Properties&)>& shown);

} // namespace inlay::ui
