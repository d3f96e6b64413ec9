#include "ui/gallery/samples.h"

#include "core/compose/composition.h"
#include "core/import/open.h"
#include "core/scene/paint.h"
#include "core/support/file_io.h"
#include "core/support/json.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDirIterator>
#include <QJsonArray>
#include <QSaveFile>
#include <QStandardPaths>

namespace inlay::ui {
namespace {

constexpr auto stampKey = "Stamp";

/// Changes with anything that the sample's picture could depend on.
QString stampOf(const Sample& sample, QSize pixels) {
    QDateTime newest = QFileInfo(QCoreApplication::applicationFilePath()).lastModified();
    QDirIterator files(QFileInfo(sample.path).path(), QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext())
        newest = std::max(newest, files.nextFileInfo().lastModified());
    return QString("%1 %2x%3").arg(newest.toMSecsSinceEpoch()).arg(pixels.width()).arg(pixels.height());
}

QString cachePathOf(const Sample& sample) {
    const QByteArray name = QCryptographicHash::hash(sample.path.toUtf8(), QCryptographicHash::Sha1).toHex();
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/thumbnails/" + name + ".png";
}

} // namespace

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
    const QString path = cachePathOf(sample);
    const QString stamp = stampOf(sample, pixels);
    if (QImage cached(path); cached.text(stampKey) == stamp)
        return cached;

    MediaLibrary media;
    const Frame frame = compose(openFile(sample.path, media), media, {.stop = stop});
    const Page& page = frame.scene.pages.front();
    QImage image = renderPage(page, std::min(pixels.width() / page.size.w, pixels.height() / page.size.h));
    image.setText(stampKey, stamp);

    // A cache that cannot be written only costs time.
    QSaveFile file(path);
    if (frame.scene.problems.empty() && QDir().mkpath(QFileInfo(path).path()) &&
        file.open(QIODevice::WriteOnly) && image.save(&file, "PNG"))
        file.commit();
    return image;
}

} // namespace inlay::ui
