#pragma once

#include "core/scene/scene.h"

namespace inlay {

/// The box of every leaf on every page, as JSON.
QByteArray sceneToPlacements(const Scene& scene);

} // namespace inlay
