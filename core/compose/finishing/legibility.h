#pragma once

#include "core/compose/finishing/page_work.h"

namespace inlay {

/// Warns of texts whose lines run out of their boxes, or on past an obstacle.
void reportOverflows(PageWork& work);

/// Warns of connectors that strike through a text.
void reportCrossedTexts(PageWork& work);

/// Warns of texts that have too little contrast with what lies under them.
void reportFaintTexts(PageWork& work);

} // namespace inlay
