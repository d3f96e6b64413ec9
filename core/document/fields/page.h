#pragma once

#include "core/document/field.h"
#include "core/document/length.h"
#include "core/support/limits.h"

namespace inlay::field {

inline constexpr NumberField pageWidth{"width", 1200, 1, limits::pageSide};
inline constexpr NumberField pageHeight{"height", 800, 1, limits::pageSide};
/// Between the page's edge and the root group.
inline constexpr NumberField pageMargin{"margin", 0, 0, limits::pageSide / 2};
inline constexpr ColorField background{"background", "white"};
inline constexpr ChoiceField<LengthUnit> pageUnit{"unit", LengthUnit::Pixel, lengthUnitNames};

inline constexpr std::tuple pageFields{pageWidth, pageHeight, pageMargin, background, pageUnit};

/// Beside "page": a save keeps no copies of the files that are on disk.
inline constexpr FlagField linksOnly{"linksOnly"};
/// Beside "page": the families that stand in for the fonts in pictures that are not installed.
inline constexpr ObjectField fontSubstitutes{"fontSubstitutes"};

} // namespace inlay::field
