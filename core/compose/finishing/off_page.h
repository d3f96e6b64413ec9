#pragma once

#include "core/document/node.h"
#include "core/media/library.h"
#include "core/scene/scene.h"

namespace inlay {

/// Warns of each element that was placed by hand and whose ink the page's edge cuts off.
std::vector<Problem> findOffPage(const Node& root, const Page& page, MediaLibrary& media);

} // namespace inlay
