#include "ui/features/gallery/samples.h"

#include "core/compose/composition.h"
#include "core/import/open.h"
#include "core/scene/paint.h"
#include "core/support/file_io.h"
#include "core/support/json.h"

#include <QDir>
#include <QJsonArray>

namespace inlay::ui {

std::vector<Sample> readSamples(const QString& folder) {
    const QString index = QDir(folder).filePath("samples.json");
    const QJsonArray entries = parseJsonObject(readFile(index), index).value("samples").toArray();
    std::vector<Sample> samples;
    for (const auto& entry : entries) {
        const auto text = [object = entry.toObject()](const char* key) {
            return object.value(key).toString();
        };
        samples.push_back(
            {QDir(folder).filePath(text("file")), text("title"), text("summary"), text("method")});
    }
    return samples;
}

QImage thumbnailOf(const Sample& sample, QSize pixels, const std::stop_token& stop) {
    if (const QImage drawn(sample.path + ".png"); !drawn.isNull())
        return drawn.scaled(pixels, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    MediaLibrary media;
    const Frame frame = compose(openFile(sample.path, media), media, {.stop = stop});
    const Page& page = frame.scene.pages.front();
    return renderPage(page, std::min(pixels.width() / page.size.w, pixels.height() / page.size.h));
}

} // namespace inlay::ui
