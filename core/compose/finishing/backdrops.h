#pragma once

#include "core/compose/finishing/page_work.h"

namespace inlay {

/// Puts the backdrops beneath all else. A picture covers its box, and is cut to it.
void addBackdrops(PageWork& work);

/// A backdrop's box on a page of that size.
Box backdropBoxOf(const Properties& backdrop, Size page);

} // namespace inlay
