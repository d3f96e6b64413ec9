#pragma once

#include "core/media/svg/xml.h"
#include <QColor>
#include <QList>

namespace inlay {

struct Recoloring {
    QColor current;     ///< what "currentColor" stands for, if it is valid
    QList<QColor> hues; ///< each colour turns to the nearest of these, and keeps its lightness
};

/// Greys stay as they are. Of other colours, it changes those that are written in hexadecimal.
void recolor(XmlNode& root, const Recoloring& recoloring);

} // namespace inlay
