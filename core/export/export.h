#pragma once

#include "core/document/length.h"
#include "core/scene/scene.h"
#include "core/support/file_io.h"

#include <optional>
#include <stop_token>

namespace inlay {

enum class ExportFormat { Svg, Pdf, Png, Html, Placements };

struct ExportOptions {
    double scale = 1; ///< PNG pixels to the CSS pixel
    bool background = true;
    QString title;                       ///< of a PDF or an HTML page
    LengthUnit unit = LengthUnit::Pixel; ///< that an SVG states its size in
    /// The same document laid out for other screens, between which an HTML page switches by its width.
    std::vector<Scene> layouts;
    std::stop_token stop;
};

/// By the file name's ending, in any case.
std::optional<ExportFormat> exportFormatOf(const QString& path);

/// Of all formats, for messages: ".svg, .pdf" and so on.
QString exportEndings();

/// The files that exporting to `path` gives, for writeAtomically. Later pages of a.svg or a.png are a-2, a-3.
/// Throws InputError.
std::vector<OutputFile> exportScene(const Scene& scene, const QString& path,
                                    const ExportOptions& options = {});

} // namespace inlay
