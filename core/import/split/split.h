#pragma once

#include "core/media/library.h"

#include <optional>
#include <stop_token>

// Takes one picture apart into several that, each in its place, look the same.

namespace inlay {

enum class SplitBy {
    Layers, ///< an SVG's layers or top-level groups; a picture that has none is split by shapes
    Shapes, ///< the separate islands of ink, however the file is organised
};

inline constexpr std::array splitByNames{"layers", "shapes"};

struct SplitOptions {
    SplitBy by = SplitBy::Layers;
    /// Ink that lies closer than this many CSS pixels stays together. By default it follows the picture's
    /// size.
    std::optional<double> gap;
    std::stop_token stop;
};

struct Piece {
    QString name; ///< as the designer called it, if at all
    QString suffix;
    QByteArray bytes;
    Box box; ///< on the whole picture
};

struct SplitPicture {
    Size size;                     ///< in CSS pixels
    std::optional<Piece> backdrop; ///< what lies under everything and covers the whole picture
    QColor backdropColor;          ///< valid if that is just one colour
    std::vector<Piece> pieces;     ///< from the back
    QStringList warnings;
};

/// Throws InputError, also for a picture that is all one piece, and Cancelled.
SplitPicture splitPicture(const QString& link, Sources& sources, const SplitOptions& options = {});

/// Puts the pieces, embedded, in the place of the leaf `id`, whose cell has that size. They become a hand
/// arrangement, or elements of the packing that the leaf was in. Returns their ids.
QStringList replaceByPieces(Document& document, const QString& id, Size cell, const SplitPicture& split);

} // namespace inlay
