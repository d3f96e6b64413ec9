#pragma once

#include "core/document/node.h"
#include "core/layout/fill/text_shape.h"
#include "core/media/library.h"

namespace inlay {

/// A text, a panel of texts or a rule, as a layout sees it.
struct TextBlock {
    fill::TextShape shape;
    double above = 0; ///< from the top of its box down to the top of the letters
    double below = 0; ///< likewise, up from the bottom
};

std::shared_ptr<const TextBlock> textBlockOf(const Node& element, MediaLibrary& media);

} // namespace inlay
