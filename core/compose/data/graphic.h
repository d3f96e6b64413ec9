#pragma once

#include "core/compose/arranger.h"
#include "core/media/figure.h"
#include "core/media/marks/legend.h"
#include "core/media/marks/units_drawing.h"

// What treemaps and unit charts have in common.

namespace inlay {

/// A group's data as it is drawn, on the group's whole box.
struct Graphic {
    DrawingPtr leaves;
    DrawingPtr decoration;
    std::vector<Problem> problems;
};

Fragment fragmentOf(const Graphic& graphic, const Node& group, Size size);

/// Equal for two groups that would draw the same from the same files, wherever they lie.
QByteArray settingsKey(const Node& group, Size size, const Context& context);

/// The group's own text style, but small by default.
TextStyle labelStyleOf(const Node& group);

/// Starts the ids of the group's leaves, which keeps those of two graphics on a page apart.
std::string leafPrefixOf(const Node& group, const Context& context);

/// Draws the legend at the foot of `area`, and takes its room from that.
void addLegend(Figure& decoration, Box& area, const std::vector<LegendEntry>& entries,
               const TextStyle& style);

/// The most entries that a legend is worth building with.
inline constexpr std::size_t mostLegendEntries = 200;

struct UnitStyle {
    UnitLook look;
    units::UnitShape shape;
};

/// Loads the group's icon. Throws InputError.
UnitStyle unitStyleOf(const Node& group, const Context& context);

/// One unit, as a legend's key.
DrawingPtr drawUnitKey(const UnitStyle& style, const QColor& color);

/// Such as "= 1,000 people".
QString unitMeaning(const Node& group, const QString& amount);

} // namespace inlay
