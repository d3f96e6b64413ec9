#pragma once

#include "core/geometry/box.h"

#include <functional>
#include <memory>
#include <string_view>

using cairo_t = struct _cairo;

namespace inlay {

class SvgWriter;

/// One of the many leaves in a single drawing, such as a treemap's cell. The text is UTF-8.
struct DrawnLeaf {
    std::string_view id;
    Box box;
    std::string_view category;
};

/// Something ready to draw on its own canvas, whose top left corner is the origin.
/// It never changes, and any thread may use it.
class Drawing {
public:
    virtual ~Drawing() = default;

    virtual Size size() const = 0;
    virtual void paint(cairo_t* context) const = 0;
    /// The same picture as SVG content.
    virtual void writeSvg(SvgWriter& svg) const = 0;

    /// A box around all that is painted. Text may fill little of its canvas, or overflow it.
    virtual Box extent() const { return Box::of(size()); }
    /// Paints what neighbours must keep clear of. That is more than the picture where nothing may settle
    /// between its parts, such as the lines of a text.
    virtual void paintInk(cairo_t* context) const { paint(context); }
    /// Lists the leaves of a drawing that holds too many for each to be an item.
    virtual void forEachLeaf(const std::function<void(const DrawnLeaf&)>& /*visit*/) const {}
};

using DrawingPtr = std::shared_ptr<const Drawing>;

} // namespace inlay
