#pragma once

#include "ui/shell/sections.h"

// All but the last show for a pack group and for its elements alike, since a full plate leaves little to
// click on but its elements.

namespace inlay::ui {

Section orderSection();
Section plateSection();
Section captionSection();
Section clusterSection();
Section packedElementSection();

} // namespace inlay::ui
