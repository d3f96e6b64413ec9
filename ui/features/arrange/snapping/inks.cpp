#include "ui/features/arrange/snapping/inks.h"

namespace inlay::ui {

Ink inkOf(Item item, const InkStyle& style, double reach, MediaLibrary& media) {
    // Traced at the origin, it is found in the cache wherever the item has moved to.
    const Vec2 corner = item.pose.box.origin();
    item.pose.box = Box::of(item.pose.box.size());
    return {traceInk({&item, 1}, style, reach, media), corner};
}

} // namespace inlay::ui
