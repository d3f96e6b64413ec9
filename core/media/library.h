#pragma once

#include "core/media/cache.h"
#include "core/media/chart/engine.h"

namespace inlay {

/// What outlives a single composition, so that the next one is quick. Thread-safe.
struct MediaLibrary {
    FileCache files;
    Cache cache;
    ChartEngine charts;
};

} // namespace inlay
