#pragma once

#include <QColor>
#include <QList>

namespace inlay {

/// How many categories get a colour that is not a shade of another's.
inline constexpr int distinctColors = 9;

/// The colour of a category: the designer's `own`, then Paul Tol's muted scheme, which colour-blind readers
/// can tell apart, and then lighter and darker rounds of it.
QColor categoryColor(std::size_t index, const QList<QColor>& own = {});

/// From light at 0 to dark at 1, so that the order shows without colour too.
QColor rampColor(double share);

/// For cells that have no value to be coloured by.
QColor missingColor();

QColor mixed(const QColor& from, const QColor& to, double share);

/// Whether a page of that colour wants light text.
inline bool isDark(const QColor& paper) {
    return paper.alpha() > 0 && paper.lightnessF() < 0.4F;
}
/// Near-black or white, whichever contrasts more with `ground`.
QColor inkOn(const QColor& ground);

} // namespace inlay
