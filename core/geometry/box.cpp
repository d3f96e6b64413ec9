#include "core/geometry/box.h"

namespace inlay {

Box united(const Box& a, const Box& b) {
    if (a.empty() || b.empty())
        return a.empty() ? b : a;
    return Box::between({std::min(a.x, b.x), std::min(a.y, b.y)},
                        {std::max(a.right(), b.right()), std::max(a.bottom(), b.bottom())});
}

Box intersected(const Box& a, const Box& b) {
    if (!a.intersects(b))
        return {};
    return Box::between({std::max(a.x, b.x), std::max(a.y, b.y)},
                        {std::min(a.right(), b.right()), std::min(a.bottom(), b.bottom())});
}

Box fitted(Size content, const Box& cell) {
    if (content.empty())
        return cell;
    return Box::around(cell.centre(), content * std::min(cell.w / content.w, cell.h / content.h));
}

} // namespace inlay
