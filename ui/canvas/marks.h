#pragma once

#include "core/import/drop.h"

#include <QColor>
#include <QLineF>

class QPainter;
class QPen;

// What several tools paint alike.

namespace inlay::ui {

class Canvas;
struct Viewport;

/// Marks lie on the page, whose colour does not follow the theme.
inline constexpr QColor markColor{0x43, 0x61, 0xee};
inline constexpr QColor quietMarkColor{0x8a, 0x90, 0x9e};
inline constexpr QColor snapColor{0xf0, 0x3e, 0x6e};
inline constexpr QColor guideColor{0x00, 0xa8, 0xc6};

/// A level or upright line, one sharp pixel wide.
void paintHairline(QPainter& painter, const QLineF& line, const QColor& color);
/// Along whole pixels, where the pose is upright.
void paintOutline(QPainter& painter, const Viewport& viewport, const Pose& pose, const QPen& pen);
/// How near a press must be to take a handle, in the canvas's pixels.
inline constexpr double handleReach = 7;
/// A round handle, which is filled while it holds on to something.
void paintKnob(QPainter& painter, QPointF centre, bool holds = false);
/// Says what to do in a mode, at the foot of the canvas.
void paintInstruction(QPainter& painter, const Canvas& canvas, const QString& text);

/// A figure on a small plate.
void paintReadout(QPainter& painter, QPointF centre, const QString& text, const QColor& color = markColor);

/// A few words on a rounded plate, cut short to fit.
void paintPill(QPainter& painter, QString text, QPointF centre, double mostWidth, const QColor& fill,
               const QColor& ink);
/// Shades the part of a cell, or the group, that something dropped now would take.
void paintDestination(QPainter& painter, const Canvas& canvas, const Destination& destination);

} // namespace inlay::ui
