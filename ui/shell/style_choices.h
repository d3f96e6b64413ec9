#pragma once

#include "core/document/document.h"
#include "ui/widgets/color_picker.h"
#include "ui/widgets/font_picker.h"

// The choices of look that several features offer.
namespace inlay::ui {

/// The theme's named colours and its palette, and before them "None" if that is wanted.
std::vector<Swatch> swatchesOf(const Document& document, bool withNone = false);
std::vector<NamedFont> namedFontsOf(const Document& document);

/// In the order of TextRole.
std::vector<Option> textRoleOptions();
/// In the order of EndMark.
std::vector<Option> endMarkOptions();

/// A size of type in pixels, which is shown in points on a page that is measured on paper.
Control typeSizeControl(const Binding<double>& pixels, const Properties& page, double largestUsual);

} // namespace inlay::ui
