#pragma once

#include "core/document/style/house_style.h"

namespace inlay {

/// Gives the page and every node the theme's values for what they do not set themselves, and replaces the
/// names of its colours and fonts. Without a theme, only nodes that ask for a style or such a name change.
void applyHouseStyle(Document& document);

/// One node's fields, or the page's, as they are then. `ancestors` start with the root.
Properties styledFields(const Document& document, const Node& node, std::span<const Node* const> ancestors);
Properties styledPage(const Document& document);

} // namespace inlay
