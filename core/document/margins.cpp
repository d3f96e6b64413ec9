#include "core/document/margins.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"
#include "core/document/kinds.h"

namespace inlay {

double usualMarginOf(Size page) {
    constexpr double share = 0.05;
    return std::round(std::min(page.w, page.h) * share);
}

bool giveMarginsToFill(Document& document) {
    if (document.page.has(field::pageMargin) || document.root.get(field::padding) > 0)
        return false;
    double margin = usualMarginOf(document.pageSize());
    // A hand arrangement shows the margin that was meant by its left edge.
    if (isHandArranged(document.root) && !document.root.children.empty()) {
        const auto leftOf = [](const Node& child) { return child.get(field::frame).x; };
        const double left = std::round(leftOf(std::ranges::min(document.root.children, {}, leftOf)));
        margin = left >= margin / 2 && left <= margin * 2 ? left : margin;
    }
    document.page.set(field::pageMargin, margin);
    for (Node& child : document.root.children) {
        if (const auto frame = child.find(field::frame))
            child.set(field::frame, frame->translated({-margin, -margin}));
    }
    return true;
}

} // namespace inlay
