#pragma once

#include "core/document/fields/callout.h"
#include "core/document/fields/content.h"
#include "core/document/properties.h"
#include "ui/canvas/canvas.h"

namespace inlay::ui {

inline constexpr std::tuple siteFields{field::anchor, field::anchorPoint, field::anchorDatum,
                                       field::anchorPart};

/// A place on an element that a callout can point at.
struct Site {
    Properties fields;
    DrawingPtr drawing;
    Vec2 onCanvas;
    bool onPicture = false;
};

/// On a treemap or a unit chart it is on the nearest cell or unit, also from a gap between them.
std::optional<Site> siteAt(const Canvas& canvas, Vec2 point, const QString& except = {});

/// A site beside a picture's ink moves onto the nearest of it. This draws the picture.
Site movedOntoInk(Site site);

} // namespace inlay::ui
