#pragma once

#include "ui/shell/sections.h"

namespace inlay::ui {

/// The words, their style and their type.
Section textSection();
/// Spacing, columns, hyphens, and how it flows.
Section paragraphSection();

} // namespace inlay::ui
