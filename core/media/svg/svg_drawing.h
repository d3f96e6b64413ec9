#pragma once

#include "core/media/picture.h"
#include "core/media/svg/canvas.h"

namespace inlay {

/// An SVG that needs no other file.
struct SvgFile {
    XmlNode root;
    SvgCanvas canvas;
    QStringList warnings;
    QStringList missingFonts;
};

/// Parses an SVG, and embeds the pictures that it links to in the folder of `path` or below.
/// Throws InputError, naming `path`.
SvgFile readSvg(const QByteArray& bytes, const QString& path, Sources& sources);

/// Strips all that could run or reach out. The drawing's canvas is the viewBox. Throws InputError.
Picture drawSvg(SvgFile file, const QString& path);

/// Both of the above.
inline Picture loadSvg(const QByteArray& bytes, const QString& path, Sources& sources) {
    return drawSvg(readSvg(bytes, path, sources), path);
}

} // namespace inlay
