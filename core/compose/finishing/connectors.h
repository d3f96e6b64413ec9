#pragma once

#include "core/compose/finishing/page_work.h"

namespace inlay {

/// Adds the lines and arrows that hold on to elements. Each aims at an element's middle, and stops short of
/// its ink.
void addConnectors(PageWork& work);

} // namespace inlay
