#include "core/document/margins.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"

namespace inlay {

double usualMarginOf(Size page) {
    constexpr double share = 0.05;
    return std::round(std::min(page.w, page.h) * share);
}

bool giveMarginsToFill(Document& document) {
    if (document.page.has(field::pageMargin) || document.root.get(field::padding) > 0)
        return false;
    const double margin = usualMarginOf(document.pageSize());
    document.page.set(field::pageMargin, margin);
    for (Node& child : document.root.children) {
        if (const auto frame = child.find(field::frame))
            child.set(field::frame, frame->translated({-margin, -margin}));
    }
    return true;
}

} // namespace inlay
