#pragma once

#include "core/compose/ink.h"
#include "core/layout/pack/appearance.h"

#include <QImage>

namespace inlay::packing {

/// An element's outline and looks, in the units of its cell.
struct Cutout {
    SilhouettePtr shape; ///< null if it paints nothing
    pack::Appearance look;
};

/// Traces the items with `cells` cells along their ink, however much empty canvas lies around it. It is done
/// once, and found again for as long as the drawings and their poses stay the same.
Cutout traceCutout(std::span<const Item> items, const Node& element, int cells, MediaLibrary& media);

/// The cells of `mask` as the items paint them.
QImage paintCells(const Mask& mask, std::span<const Item> items);
/// Inks each cell that is at least that opaque, out of 255, in an image from `paintCells`.
void inkOpaqueCells(Mask& mask, const QImage& image, int leastAlpha);

} // namespace inlay::packing
