#pragma once

#include "core/document/node.h"
#include "core/media/library.h"
#include "core/scene/scene.h"

namespace inlay {

/// The pass after placement. It sees the page with everything in its place, whichever layouts put it there,
/// and may add to it and report problems. It runs for every frame, and leaves what is slow until the page is
/// `settled`.
void finishPage(Page& page, std::vector<Problem>& problems, const Node& root, bool settled,
                MediaLibrary& media);

} // namespace inlay
