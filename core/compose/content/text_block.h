#pragma once

#include "core/document/node.h"
#include "core/layout/fill/text_shape.h"
#include "core/media/library.h"

namespace inlay {

/// A text as a layout sees it.
struct TextBlock {
    fill::TextShape shape;
    double inset = 0; ///< from the top of its first line's box down to the top of the letters
};

std::shared_ptr<const TextBlock> textBlockOf(const Node& text, MediaLibrary& media);

} // namespace inlay
