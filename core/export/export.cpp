#include "core/export/export.h"

#include "core/export/html.h"
#include "core/export/pdf.h"
#include "core/export/placements.h"
#include "core/export/svg.h"
#include "core/media/bitmap/decode.h"
#include "core/scene/paint.h"
#include "core/support/errors.h"

#include <QFileInfo>

namespace inlay {
namespace {

QByteArray pageToPng(const Page& page, const ExportOptions& options) {
    QImage image = renderPage(page, options.scale, options.background);
    // With these, a program that places the picture gives it the page's true size.
    const int dotsPerMetre = qRound(96 * options.scale / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return encodeBitmap(image, "png");
}

template <class Encode>
std::vector<OutputFile> fileForEachPage(const Scene& scene, const QString& path, const Encode& encode) {
    std::vector<OutputFile> files;
    for (const Page& page : scene.pages) {
        const QString number = files.empty() ? QString() : '-' + QString::number(files.size() + 1);
        files.push_back({QString(path).insert(path.lastIndexOf('.'), number), encode(page)});
    }
    return files;
}

std::vector<OutputFile> exportAs(ExportFormat format, const Scene& scene, const QString& path,
                                 const ExportOptions& options) {
    switch (format) {
    case ExportFormat::Svg:
        return fileForEachPage(scene, path, [&](const Page& page) { return pageToSvgFile(page, options); });
    case ExportFormat::Png:
        return fileForEachPage(scene, path, [&](const Page& page) { return pageToPng(page, options); });
    case ExportFormat::Pdf:
        return {{path, sceneToPdf(scene, options)}};
    case ExportFormat::Html:
        return {{path, sceneToHtml(scene, options)}};
    case ExportFormat::Placements:
        break;
    }
    return {{path, sceneToPlacements(scene)}};
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const QString& path) {
    static const QHash<QString, ExportFormat> formats{{"svg", ExportFormat::Svg},
                                                      {"pdf", ExportFormat::Pdf},
                                                      {"png", ExportFormat::Png},
                                                      {"html", ExportFormat::Html},
                                                      {"json", ExportFormat::Placements}};
    const auto found = formats.find(QFileInfo(path).suffix().toLower());
    return found != formats.end() ? std::optional(*found) : std::nullopt;
}

std::vector<OutputFile> exportScene(const Scene& scene, const QString& path, const ExportOptions& options) {
    const std::optional<ExportFormat> format = exportFormatOf(path);
    if (!format)
        throw InputError(path, "Inlay exports .svg, .pdf, .png, .html and .json");
    try {
        return exportAs(*format, scene, path, options);
    } catch (const InputError& error) {
        throw InputError(path, error.message());
    }
}

} // namespace inlay
