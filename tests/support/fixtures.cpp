#include "tests/support/fixtures.h"

#include "core/document/document_file.h"
#include "core/document/format.h"
#include "core/media/raster.h"
#include "core/support/json.h"
#include "core/support/releaser.h"

#include <QBuffer>
#include <librsvg/rsvg.h>

namespace inlay::test {

QByteArray svgOf(const QByteArray& content) {
    return R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )"
           R"(viewBox="0 0 100 100">)" +
           content + "</svg>";
}

Document documentOf(const Scratch& scratch, Size page, const QByteArray& rootJson) {
    const QJsonObject json{{"inlay", formatVersion},
                           {"page", QJsonObject{{"width", page.w}, {"height", page.h}}},
                           {"root", parseJsonObject(rootJson, "the test's root")}};
    return parseDocument(json, scratch.path("test.inlay"));
}

QByteArray savedBytesOf(const Document& document, const QString& path) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    documentFile(document, path).write(buffer);
    return buffer.data();
}

Frame composeAfresh(const Document& document) {
    MediaLibrary media;
    return compose(document, media);
}

Box boxOf(const Frame& frame, const QString& id) {
    const Item* item = frame.scene.pages.at(0).findLeaf(id);
    if (item == nullptr)
        throw std::out_of_range("no leaf has the id " + id.toStdString());
    return item->pose.box;
}

QImage renderMarkup(const QByteArray& svg, QSize pixels) {
    const std::unique_ptr<RsvgHandle, Releaser<g_object_unref>> handle(
        rsvg_handle_new_from_data(reinterpret_cast<const guint8*>(svg.constData()), svg.size(), nullptr));
    if (!handle)
        throw std::invalid_argument("librsvg refuses this markup");
    const Box window{0, 0, static_cast<double>(pixels.width()), static_cast<double>(pixels.height())};
    return rasterize(window, pixels, [&](cairo_t* context) {
        const RsvgRectangle viewport{0, 0, window.w, window.h};
        rsvg_handle_render_document(handle.get(), context, &viewport, nullptr);
    });
}

double shareDiffering(const QImage& a, const QImage& b) {
    constexpr int tolerance = 80;
    int count = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            const QRgb p = a.pixel(x, y);
            const QRgb q = b.pixel(x, y);
            count += std::max({std::abs(qRed(p) - qRed(q)), std::abs(qGreen(p) - qGreen(q)),
                               std::abs(qBlue(p) - qBlue(q)), std::abs(qAlpha(p) - qAlpha(q))}) > tolerance;
        }
    }
    return static_cast<double>(count) / (a.width() * a.height());
}

} // namespace inlay::test
