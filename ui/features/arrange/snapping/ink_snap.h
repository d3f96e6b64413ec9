#pragma once

#include "core/document/guides.h"
#include "ui/features/arrange/snapping/inks.h"

class QPainter;

namespace inlay::ui {

struct Editor;
struct Viewport;

/// Snaps dragged ink to the margin's distance from other ink. Inks are traced in the background as they come
/// near each other, and count from then on.
class InkSnap {
public:
    InkSnap(Editor& editor, const QSet<QString>& carried, double margin);

    /// The axis along which the inks face each other, if at that offset they are within `reach` of the
    /// margin.
    std::optional<PageAxis> facing(Vec2 offset, double reach);
    /// Slides along that axis to the margin, and notes the gap for painting. Nothing if that leads out of
    /// reach.
    std::optional<Vec2> settle(Vec2 offset, PageAxis axis, double reach);
    void paint(QPainter& painter, const Viewport& viewport) const;

private:
    struct Part {
        Item item;
        Box extent;
        /// Null until it is asked for, and without a shape until it is traced.
        std::shared_ptr<Ink> ink;
    };
    struct Gap {
        Contact contact;
        Vec2 onStill; ///< the end of the gap that is on the ink that stays
    };

    const Ink& trace(Part& part);
    std::optional<Gap> narrowestGap(Vec2 offset, double reach);

    Editor& editor_;
    double margin_;
    std::vector<Part> moving_;
    std::vector<Part> still_;
    std::optional<Gap> marked_;
};

} // namespace inlay::ui
