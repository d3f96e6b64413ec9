#pragma once

#include "core/document/fields/typography.h"

namespace inlay {

/// A text's letters with their emphasis.
struct RichText {
    QString text;
    std::vector<Span> spans; ///< in order, within the text, and none of them empty

    bool operator==(const RichText&) const = default;

    /// Adds letters at the end.
    void append(const QString& letters, const Properties& look);
};

RichText richTextOf(const Properties& node);
void setRichText(Properties& node, const RichText& text);

/// The same with other letters. Those at either end that are unchanged keep their emphasis, and new ones take
/// that of the letter before them.
RichText retyped(const RichText& text, const QString& letters);

/// Whether an export may link there: only http, https and mailto.
bool isSafeLink(const QString& link);

/// The length of the bullet or number that a paragraph starts with, and its space, or 0.
int listMarkerLength(QStringView paragraph);

} // namespace inlay
