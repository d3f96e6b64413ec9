#pragma once

#include <QColor>

namespace inlay {

/// A colour as the eye sorts it, in the OKLCH space.
struct Perceived {
    double lightness = 0; ///< from 0 to 1
    double chroma = 0;    ///< up to about 0.3
    double hue = 0;       ///< degrees
};

Perceived perceived(const QColor& color);
/// With as much of the chroma as a screen can show.
QColor colorOf(Perceived color);
/// From 0 to 180 degrees.
double hueDistance(const Perceived& a, const Perceived& b);

/// `top` painted on an opaque `ground`.
QColor paintedOn(const QColor& top, const QColor& ground);
/// WCAG's ratio of two opaque colours, from 1 to 21.
double contrastOf(const QColor& a, const QColor& b);

} // namespace inlay
