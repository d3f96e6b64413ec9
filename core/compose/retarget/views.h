#pragma once

#include "core/document/document.h"

namespace inlay {

/// What moves as one on a device: a leaf, or a group that is laid out again inside its box.
struct DesktopView {
    Node node;
    Box box; ///< on the desktop page
};

/// The visible views of a page. Grids and free groups dissolve into their elements, unless they are marked
/// `together` or are a few lines of text. So does a content layout that makes up the whole page.
std::vector<DesktopView> viewsOf(const Node& root, const Box& area);

/// Whether the view is a text, or a few that stand one under another, such as a number and its caption, or a
/// panel of them, or a rule.
bool isTextView(const Node& view);
/// Whether the view can only be scaled: a picture, a shape, or elements that are laid over one another by
/// hand.
bool isRigidView(const Node& view);

} // namespace inlay
