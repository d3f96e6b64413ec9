#pragma once

#include "core/document/properties.h"
#include "core/media/drawing.h"

namespace inlay {

/// What a designer does to a picture without changing its file.
struct PictureAdjustments {
    Box crop{0, 0, 1, 1};
    bool flipAcross = false;
    bool flipDown = false;
    QColor tint = Qt::transparent; ///< its opacity is its strength

    bool operator==(const PictureAdjustments&) const = default;

    /// From shares of the picture as it is shown to shares of the whole file, and back.
    Vec2 toFile(Vec2 shown) const;
    Vec2 toShown(Vec2 inFile) const;
};

PictureAdjustments adjustmentsOf(const Properties& picture);

/// The canvas is the part that is kept.
DrawingPtr adjustedPicture(DrawingPtr picture, const PictureAdjustments& adjustments);

} // namespace inlay
