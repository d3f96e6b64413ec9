#include "core/media/svg/svg_drawing.h"

#include "core/media/bitmap/decode.h"
#include "core/media/raster.h"
#include "core/media/sources.h"
#include "core/media/svg/canvas.h"
#include "core/media/svg/inliner.h"
#include "core/media/svg_writer.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"

#include <QDir>
#include <QUrl>

#include <librsvg/rsvg.h>

namespace inlay {
namespace {

using RsvgPtr = std::unique_ptr<RsvgHandle, Releaser<g_object_unref>>;

/// With no base address, librsvg reads no other file.
RsvgPtr openWithRsvg(const QByteArray& markup, const QString& path) {
    const std::unique_ptr<GInputStream, Releaser<g_object_unref>> stream(
        g_memory_input_stream_new_from_data(markup.constData(), markup.size(), nullptr));
    GError* error = nullptr;
    // "Unlimited" allows long embedded photos; the markup has no entities left to expand.
    const auto flags =
        static_cast<RsvgHandleFlags>(RSVG_HANDLE_FLAG_UNLIMITED | RSVG_HANDLE_FLAG_KEEP_IMAGE_DATA);
    RsvgPtr handle(rsvg_handle_new_from_stream_sync(stream.get(), nullptr, flags, nullptr, &error));
    const std::unique_ptr<GError, Releaser<g_error_free>> failure(error);
    if (!handle)
        throw InputError(path,
                         "the SVG cannot be drawn: " + QString::fromUtf8(failure->message).simplified());
    rsvg_handle_set_dpi(handle.get(), 96);
    return handle;
}

class SvgDrawing final : public Drawing {
public:
    SvgDrawing(InlineSvg svg, Size size, const QString& path)
        : svg_(std::move(svg)), size_(size), handle_(openWithRsvg(svg_.markup("s"), path)) {}

    Size size() const override { return size_; }

    void paint(cairo_t* context) const override {
        const CairoSave save(context);
        cairo_rectangle(context, 0, 0, size_.w, size_.h);
        cairo_clip(context);
        const RsvgRectangle viewport{0, 0, size_.w, size_.h};
        const std::scoped_lock lock(mutex_);
        rsvg_handle_render_document(handle_.get(), context, &viewport, nullptr);
    }

    void writeSvg(SvgWriter& svg) const override { svg.raw(svg_.markup(svg.uniqueId())); }

private:
    InlineSvg svg_;
    Size size_;
    RsvgPtr handle_;
    mutable std::mutex mutex_; // a handle serves one thread at a time
};

/// Turns the images that an SVG names into data: URLs of checked content.
class ImageEmbedder {
public:
    ImageEmbedder(const QString& path, Sources& sources, int depth = 0)
        : path_(path), sources_(sources), depth_(depth) {}

    QString operator()(const QString& address) const {
        constexpr int deepestSvgInSvg = 2;
        try {
            const QByteArray bytes = fetch(address);
            if (const QByteArray format = inspectBitmap(bytes, path_); !format.isEmpty())
                return dataUrl("image/" + format, bytes);
            if (depth_ >= deepestSvgInSvg)
                return {};
            const InlineSvg inner(parseSvgXml(bytes, path_), ImageEmbedder(path_, sources_, depth_ + 1));
            return dataUrl("image/svg+xml", inner.markup("s"));
        } catch (const InputError&) {
            return {};
        }
    }

private:
    QByteArray fetch(const QString& address) const {
        if (address.startsWith("data:", Qt::CaseInsensitive)) {
            const qsizetype comma = address.indexOf(',');
            const QByteArray payload = QByteArray::fromPercentEncoding(address.sliced(comma + 1).toUtf8());
            return address.left(comma).endsWith(";base64") ? QByteArray::fromBase64(payload) : payload;
        }
        const QUrl url(address);
        const QDir folder = QFileInfo(path_).absoluteDir();
        const QString file = folder.absoluteFilePath(url.isLocalFile() ? url.toLocalFile() : url.path());
        const bool isLocal = url.isLocalFile() || url.scheme().isEmpty();
        return isLocal && isInside(file, folder.path()) ? sources_.read(QDir::cleanPath(file)).bytes
                                                        : QByteArray();
    }

    const QString& path_;
    Sources& sources_;
    int depth_;
};

/// For a file that states no size: the box around what it draws.
SvgCanvas measureCanvas(XmlNode root, const ImageEmbedder& embedder, const QString& path) {
    constexpr Size trial{1000, 1000};
    applyCanvas(root, {Box::of(trial), trial, trial});
    const RsvgPtr handle = openWithRsvg(InlineSvg(std::move(root), embedder).markup("s"), path);
    const RsvgRectangle viewport{0, 0, trial.w, trial.h};
    RsvgRectangle ink{};
    rsvg_handle_get_geometry_for_layer(handle.get(), nullptr, &viewport, &ink, nullptr, nullptr);
    const Box box{ink.x, ink.y, ink.width, ink.height};
    if (box.empty())
        throw InputError(path, "the picture is blank");
    return {box, box.size(), box.size()};
}

} // namespace

LoadedSvg loadSvg(const QByteArray& bytes, const QString& path, Sources& sources) {
    XmlNode root = parseSvgXml(bytes, path);
    const ImageEmbedder embedder(path, sources);
    const std::optional<SvgCanvas> stated = readCanvas(root);
    const SvgCanvas canvas = stated ? *stated : measureCanvas(root, embedder, path);
    applyCanvas(root, canvas);
    InlineSvg svg(std::move(root), embedder);
    QStringList warnings;
    for (const QString& warning : svg.warnings())
        warnings << path + ": " + warning;
    return {std::make_shared<SvgDrawing>(std::move(svg), canvas.size, path), canvas.naturalSize, warnings};
}

} // namespace inlay
