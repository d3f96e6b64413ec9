#pragma once

#include "ui/shell/sections.h"

// The first two show for a pack group and for its elements alike, since a full plate leaves little to click
// on but its elements.

namespace inlay::ui {

Section orderSection();
Section plateSection();
Section packedElementSection();

} // namespace inlay::ui
