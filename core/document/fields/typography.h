#pragma once

#include "core/document/fields/leaf.h"
#include "core/document/properties.h"
#include <vector>

namespace inlay {

enum class TextRole { Title, Heading, Body, Caption, Source };

/// A stretch of a text, in UTF-16 code units, with some of the `spanFields`.
struct Span {
    int from = 0;
    int to = 0;
    Properties look;

    bool operator==(const Span&) const = default;
};

/// A list of objects, each with a "from", a "to" and some of the `spanFields`, in order and not overlapping.
struct SpansField {
    using Value = std::vector<Span>;
    const char* key;

    static Value read(const QJsonValue& json);
    static QJsonValue write(const Value& value);
    static QString expected(const QJsonValue& json);
};

// On a span.
namespace field {
inline constexpr FlagField underline{"underline"};
/// Of the text's font size. On a text without one, of its style's.
inline constexpr NumberField sizeFactor{"sizeFactor", 1, 0.1, 20};
inline constexpr TextField link{"link"};

inline constexpr std::tuple spanFields{fontWeight, italic, underline, color, sizeFactor, link};
} // namespace field

// On a text.
namespace field {
inline constexpr std::array textRoleNames{"title", "heading", "body", "caption", "source"};
/// The theme's style that the text takes whatever it does not set itself from.
inline constexpr ChoiceField<TextRole> textRole{"style", TextRole::Body, textRoleNames};
inline constexpr SpansField spans{"spans"};
/// Paragraphs that start with a bullet or a number get a hanging indent.
inline constexpr FlagField lists{"lists"};
/// Between paragraphs, in font sizes.
inline constexpr NumberField paragraphSpacing{"paragraphSpacing", 0, 0, 10};
inline constexpr NumberField columns{"columns", 1, 1, 12};
/// In font sizes.
inline constexpr NumberField columnGap{"columnGap", 1.5, 0, 20};
inline constexpr FlagField justify{"justify"};
inline constexpr FlagField hyphenate{"hyphenate"};
/// Whose rules words are hyphenated by.
inline constexpr TextField language{"language", "en"};
/// Keeps its group's margin from its siblings' ink.
inline constexpr FlagField flowAround{"flowAround"};
/// The element whose shape it fills.
inline constexpr ReferenceField inside{{"inside"}};
/// Its box gets as high as its lines need. Unset, it does in a panel.
inline constexpr FlagField grows{"grows"};

inline constexpr std::tuple typographyFields{textRole,   sizeFactor, spans,   lists,     paragraphSpacing,
                                             columns,    columnGap,  justify, hyphenate, language,
                                             flowAround, inside,     grows};
} // namespace field

} // namespace inlay
