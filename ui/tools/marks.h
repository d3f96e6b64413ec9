#pragma once

#include "core/import/drop.h"

#include <QColor>

class QPainter;

// What several tools paint alike.

namespace inlay::ui {

class Canvas;

/// Marks lie on the page, whose colour does not follow the theme.
inline constexpr QColor markColor{0x43, 0x61, 0xee};
inline constexpr QColor quietMarkColor{0x8a, 0x90, 0x9e};

/// Shades the part of a cell, or the group, that something dropped now would take.
void paintDestination(QPainter& painter, const Canvas& canvas, const Destination& destination);

} // namespace inlay::ui
