#include "core/compose/finishing.h"

#include "core/compose/off_page.h"

namespace inlay {

void finishPage(Page& page, std::vector<Problem>& problems, const Node& root, bool settled,
                MediaLibrary& media) {
    if (settled)
        std::ranges::move(findOffPage(root, page, media), std::back_inserter(problems));
}

} // namespace inlay
