#include "core/export/export.h"

#include "core/export/html.h"
#include "core/export/pdf.h"
#include "core/export/placements.h"
#include "core/export/png.h"
#include "core/export/svg.h"
#include "core/support/errors.h"

#include <QFileInfo>

namespace inlay {
namespace {

/// A format makes either one file for each page, or one for all.
struct Exporter {
    ExportFormat format;
    const char* ending;
    QByteArray (*ofPage)(const Page&, const ExportOptions&);
    QByteArray (*ofScene)(const Scene&, const ExportOptions&);
};

constexpr auto exporters = std::to_array<Exporter>({
    {ExportFormat::Svg, "svg", pageToSvgFile, nullptr},
    {ExportFormat::Pdf, "pdf", nullptr, sceneToPdf},
    {ExportFormat::Png, "png", pageToPng, nullptr},
    {ExportFormat::Html, "html", nullptr, sceneToHtml},
    {ExportFormat::Placements, "json", nullptr,
     [](const Scene& scene, const ExportOptions&) { return sceneToPlacements(scene); }},
});

const Exporter* exporterFor(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    const auto* found =
        std::ranges::find_if(exporters, [&](const Exporter& each) { return ending == each.ending; });
    return found == exporters.end() ? nullptr : found;
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const QString& path) {
    const Exporter* exporter = exporterFor(path);
    return exporter ? std::optional(exporter->format) : std::nullopt;
}

QString exportEndings() {
    QStringList endings;
    for (const Exporter& exporter : exporters)
        endings << QString(".") + exporter.ending;
    return endings.join(", ");
}

std::vector<OutputFile> exportScene(const Scene& scene, const QString& path, const ExportOptions& options) {
    const Exporter* exporter = exporterFor(path);
    if (!exporter)
        throw InputError(path, "Inlay exports " + exportEndings());
    try {
        if (exporter->ofScene)
            return {{path, exporter->ofScene(scene, options)}};
        std::vector<OutputFile> files;
        for (const Page& page : scene.pages) {
            const QString number = files.empty() ? QString() : '-' + QString::number(files.size() + 1);
            files.push_back(
                {QString(path).insert(path.lastIndexOf('.'), number), exporter->ofPage(page, options)});
        }
        return files;
    } catch (const InputError& error) {
        throw InputError(path, error.message());
    }
}

} // namespace inlay
