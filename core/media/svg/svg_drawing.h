#pragma once

#include "core/media/drawing.h"

#include <QByteArray>
#include <QStringList>

namespace inlay {

class Sources;

struct LoadedSvg {
    DrawingPtr drawing;
    Size naturalSize; ///< in CSS pixels, from its width and height
    QStringList warnings;
};

/// Parses an SVG and strips all that could run or reach out. Pictures that it links to in the folder of
/// `path` or below are embedded. Its canvas is its viewBox. Throws InputError, naming `path`.
LoadedSvg loadSvg(const QByteArray& bytes, const QString& path, Sources& sources);

} // namespace inlay
