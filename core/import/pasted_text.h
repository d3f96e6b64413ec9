#pragma once

#include "core/document/node.h"
#include "core/document/rich_text.h"

namespace inlay {

/// The words of another program's HTML, with their bold, italic, underline, strong colours, headings, lists
/// and safe links. Fonts and sizes are left to the document. It reads no file that the HTML names.
RichText richTextFromHtml(const QString& html);

/// A text in one of the theme's styles, which starts at its box's top left and grows.
Node newText(const RichText& text, TextRole role);

} // namespace inlay
