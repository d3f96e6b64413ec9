#include "core/media/svg/svg_drawing.h"

#include "core/document/embedded.h"
#include "core/media/fonts.h"
#include "core/media/raster.h"
#include "core/media/svg/images.h"
#include "core/media/svg/inliner.h"
#include "core/media/svg/svg_fonts.h"
#include "core/media/svg_writer.h"
#include "core/support/errors.h"
#include "core/support/releaser.h"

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
        cairo_matrix_t matrix;
        cairo_get_matrix(context, &matrix);
        if (matrix.xy == 0 && matrix.yx == 0 && matrix.xx > 0 && matrix.yy > 0)
            render(context, size_);
        else
            paintTurned(context, std::hypot(matrix.xx, matrix.yx));
    }

    void writeSvg(SvgWriter& svg) const override { svg.raw(svg_.markup(svg.uniqueId())); }

private:
    void render(cairo_t* context, Size size) const {
        const RsvgRectangle viewport{0, 0, size.w, size.h};
        const std::scoped_lock lock(mutex_);
        rsvg_handle_render_document(handle_.get(), context, &viewport, nullptr);
    }

    /// Under a rotation librsvg makes the surfaces for opacity, masks and filters too small, or none at all.
    /// So it draws upright into a recording, which stays vector.
    void paintTurned(cairo_t* context, double scale) const {
        const Size size = size_ * scale;
        const cairo_rectangle_t bounds{0, 0, std::ceil(size.w), std::ceil(size.h)};
        const CairoSurface recording(cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &bounds));
        render(CairoContext(cairo_create(recording.get())).get(), size);
        cairo_scale(context, 1 / scale, 1 / scale);
        cairo_set_source_surface(context, recording.get(), 0, 0);
        cairo_paint(context);
    }

    InlineSvg svg_;
    Size size_;
    RsvgPtr handle_;
    mutable std::mutex mutex_; // a handle serves one thread at a time
};

/// For a file that states no size: the box around what it draws.
SvgCanvas measureCanvas(XmlNode root, const QString& path) {
    constexpr Size trial{1000, 1000};
    applyCanvas(root, {Box::of(trial), trial, trial});
    const RsvgPtr handle = openWithRsvg(InlineSvg(std::move(root), path).markup("s"), path);
    const RsvgRectangle viewport{0, 0, trial.w, trial.h};
    RsvgRectangle ink{};
    rsvg_handle_get_geometry_for_layer(handle.get(), nullptr, &viewport, &ink, nullptr, nullptr);
    const Box box{ink.x, ink.y, ink.width, ink.height};
    if (box.empty() || !std::isfinite(box.area()))
        throw InputError(path, "the picture is blank");
    return {box, box.size(), box.size()};
}

} // namespace

SvgFile readSvg(const QByteArray& bytes, const QString& path, Sources& sources) {
    SvgFile file{parseSvgXml(bytes, path)};
    file.warnings = embedImages(file.root, path, sources);
    file.missingFonts = substituteFonts(file.root, sources.fontSubstitutes());
    const std::optional<SvgCanvas> stated = readCanvas(file.root);
    file.canvas = stated ? *stated : measureCanvas(file.root, path);
    return file;
}

Picture drawSvg(SvgFile file, const QString& path) {
    applyCanvas(file.root, file.canvas);
    InlineSvg svg(std::move(file.root), path);
    QStringList warnings = file.warnings + svg.warnings();
    std::ranges::transform(file.missingFonts, std::back_inserter(warnings), missingFontWarning);
    warnings.removeDuplicates();
    for (QString& warning : warnings)
        warning.prepend((isEmbedded(path) ? path.section('/', 1) : path) + ": ");
    return {std::make_shared<SvgDrawing>(std::move(svg), file.canvas.size, path), file.canvas.naturalSize,
            warnings, file.canvas.unit, file.missingFonts};
}

} // namespace inlay
