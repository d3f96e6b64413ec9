#pragma once

#include "core/document/node.h"
#include "core/scene/scene.h"

namespace inlay {

/// The place among those contents that an element is anchored to. Throws InputError, which gives the cause.
Vec2 anchorPointIn(const Contents& contents, const Node& element);

} // namespace inlay
