#pragma once

#include "core/document/length.h"
#include "core/media/bitmap/cut_out_options.h"
#include "core/media/cache.h"
#include "core/media/drawing.h"
#include "core/media/svg/recoloring.h"

namespace inlay {

struct Picture {
    DrawingPtr drawing;
    Size naturalSize; ///< in CSS pixels
    QStringList warnings;
    LengthUnit unit = LengthUnit::Pixel; ///< another, if the file has a size on paper
    QStringList missingFonts;
};

const QStringList& pictureEndings();
/// These go by the name's ending.
bool isPictureFile(const QString& path);
bool isSvgFile(const QString& path);

/// An SVG or a bitmap, told apart by content. Throws InputError for one that is unreadable or blank. Only
/// an SVG is recoloured.
std::shared_ptr<const Picture> loadPicture(const QString& link, const CutOutOptions& cutOut, Sources& sources,
                                           Cache& cache, const Recoloring& recoloring = {});

} // namespace inlay
