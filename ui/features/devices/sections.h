#pragma once

#include "ui/shell/sections.h"

namespace inlay::ui {

/// The active device's screen, weights and costs, while nothing is selected.
Section deviceSection();
/// What the selected views ask of all devices, and what the active one overrides.
Section viewOnDevicesSection();

} // namespace inlay::ui
