#pragma once

#include "core/media/library.h"

#include <stop_token>

namespace inlay {

/// A concatenated chart as a grid, in which each leaf shows one view of the same source.
struct ViewGrid {
    Node group; ///< the ids below it have yet to be made unique
    Size size;  ///< that suits it
    QColor background;
};

/// Nothing unless the leaf is a whole chart that concatenates views which can be drawn apart. The group takes
/// over the leaf's id and its place. Throws InputError or Cancelled.
std::optional<ViewGrid> splitIntoViews(const Node& leaf, const Document& document, MediaLibrary& media,
                                       const std::stop_token& stop = {});

/// As openFile, but a Vega-Lite file of several views opens as their grid, with a phone and a tablet.
/// Throws InputError.
Document openViews(const QString& path, MediaLibrary& media);

} // namespace inlay
