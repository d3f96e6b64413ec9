#include "core/export/pdf.h"

#include "core/media/raster.h"
#include "core/scene/paint.h"
#include "core/support/errors.h"

#include "core/media/text/text_places.h"
#include "core/support/text.h"
#include <QUrl>
#include <cairo-pdf.h>

namespace inlay {
namespace {

constexpr double pointsPerPixel = 72.0 / 96;
/// librsvg turns masks and filters into bitmaps of one pixel to the device unit. Smaller units give 288 ppi.
constexpr double oversampling = 4;

cairo_status_t appendTo(void* bytes, const unsigned char* data, unsigned int length) {
    static_cast<QByteArray*>(bytes)->append(reinterpret_cast<const char*>(data), length);
    return CAIRO_STATUS_SUCCESS;
}

/// A link's rectangle is in the surface's own points, whatever the context's matrix.
void addLinks(cairo_t* context, const Item& item) {
    const auto* text = dynamic_cast<const TextDrawing*>(item.drawing.get());
    for (const Span& span : text ? std::span(text->text().spans) : std::span<const Span>()) {
        if (!isSafeLink(span.look.get(field::link)))
            continue;
        const QByteArray address =
            QUrl(span.look.get(field::link)).toEncoded().replace('\'', "%27").replace('\\', "%5C");
        for (const Box& line : boxesOf(*text, {span.from, span.to})) {
            const Box box = bounds(Transform(text->size(), item.pose).map(Pose{line}));
            QByteArray attributes = "uri='" + address + "' rect=[";
            for (const double number : {box.x, box.y, box.w, box.h})
                attributes += formatNumber(number * pointsPerPixel) + ' ';
            attributes.back() = ']';
            cairo_tag_begin(context, CAIRO_TAG_LINK, attributes.constData());
            cairo_tag_end(context, CAIRO_TAG_LINK);
        }
    }
}

} // namespace

QByteArray sceneToPdf(const Scene& scene, const ExportOptions& options) {
    QByteArray bytes;
    const CairoSurface surface(cairo_pdf_surface_create_for_stream(appendTo, &bytes, 1, 1));
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_TITLE,
                                   options.title.toUtf8().constData());
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "Inlay");
    cairo_surface_set_device_scale(surface.get(), 1 / oversampling, 1 / oversampling);
    for (const Page& page : scene.pages) {
        cairo_pdf_surface_set_size(surface.get(), page.size.w * pointsPerPixel, page.size.h * pointsPerPixel);
        const CairoContext context(cairo_create(surface.get()));
        cairo_scale(context.get(), pointsPerPixel * oversampling, pointsPerPixel * oversampling);
        paintPage(context.get(), page, options.background);
        for (const Item& item : page.items)
            addLinks(context.get(), item);
        cairo_show_page(context.get());
    }
    cairo_surface_finish(surface.get());
    if (const cairo_status_t status = cairo_surface_status(surface.get()); status != CAIRO_STATUS_SUCCESS)
        throw InputError(QString("the PDF could not be drawn: ") + cairo_status_to_string(status));
    return bytes;
}

} // namespace inlay
