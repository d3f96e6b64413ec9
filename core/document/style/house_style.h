#pragma once

#include "core/document/document.h"
#include "core/document/fields/data.h"
#include "core/document/fields/typography.h"
#include <functional>

namespace inlay {

namespace field {
/// Beside "page".
inline constexpr ObjectField theme{"theme"};

// In a theme, with a `name` and a `palette`. A `font` may name these two as "@heading" and "@body".
inline constexpr TextField headingFont{"headingFont", "Inter"};
inline constexpr TextField bodyFont{"bodyFont", "Inter"};
/// Of body text. Unset, it suits the page.
inline constexpr NumberField bodySize{"bodySize", 16, 1, 500};
/// By the `themeColorNames`.
inline constexpr ObjectField namedColors{"colors"};
/// By the `textRoleNames`, each with some of the `roleFields`.
inline constexpr ObjectField textStyles{"styles"};

/// A style's letter spacing, in font sizes.
inline constexpr NumberField tracking{"tracking", 0, -0.5, 2};

inline constexpr std::tuple roleFields{font,  sizeFactor, fontWeight, italic,
                                       color, lineHeight, tracking,   paragraphSpacing};
} // namespace field

/// A document's theme: its fonts, named colours, palette for data and text styles.
struct HouseStyle : Properties {
    using Properties::Properties;

    /// `name` is without its "@".
    QColor color(const QString& name) const;
    void setColor(const QString& name, const QColor& color);

    /// The `roleFields`, which may name the theme's fonts and colours.
    Properties role(TextRole role) const;
    void setRole(TextRole role, const Properties& fields);
    /// The same as a text's own fields.
    Properties textFields(TextRole role) const;

    /// What a colour or a font that names one of the theme's stands for. Any other value stays.
    QJsonValue colorNamed(const QJsonValue& value) const;
    QString fontNamed(const QString& value) const;
};

bool hasHouseStyle(const Document& document);
/// Complete: what the document's theme does not say, or all of it if there is none, is the plain theme's.
HouseStyle houseStyleOf(const Document& document);
/// The theme with what it does not say from the plain one, and no size unless it has its own.
HouseStyle completed(const HouseStyle& style);
/// Changes the document's theme, and first gives it the plain one if it has none.
void editHouseStyle(Document& document, const std::function<void(HouseStyle&)>& change);
/// Replaces the theme. Type keeps its size, and the page takes the new paper.
void adoptHouseStyle(Document& document, const HouseStyle& style);
/// Removes the fonts and colours that elements set for themselves, so that they follow the theme.
void resetToHouseStyle(Node& root);

/// What is wrong with the first bad field, or nothing.
QString findFaultInHouseStyle(const QJsonValue& json);

} // namespace inlay
