#include "core/export/png.h"

#include "core/media/raster.h"
#include "core/scene/paint.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <png.h>

#include <csetjmp>

namespace inlay {
namespace {

constexpr int pixelsInBand = 24'000'000;
/// Rows that are drawn beyond a band on both sides, so that blurs and shadows carry across its edges.
constexpr int bandOverlap = 128;

/// libpng reports errors by longjmp, so each call into it is made from a function with nothing to destroy.
class PngEncoder {
public:
    PngEncoder()
        : png_(png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr)),
          info_(png_create_info_struct(png_)) {
        if (!info_)
            throw std::bad_alloc();
        const auto append = [](png_structp png, png_bytep data, std::size_t length) {
            static_cast<QByteArray*>(png_get_io_ptr(png))
                ->append(reinterpret_cast<const char*>(data), static_cast<qsizetype>(length));
        };
        png_set_write_fn(png_, &bytes_, append, [](png_structp) {});
    }
    ~PngEncoder() { png_destroy_write_struct(&png_, &info_); }
    PngEncoder(const PngEncoder&) = delete;
    PngEncoder& operator=(const PngEncoder&) = delete;

    void begin(QSize pixels, int dotsPerMetre) {
        call([&] {
            png_set_IHDR(png_, info_, pixels.width(), pixels.height(), 8, PNG_COLOR_TYPE_RGB_ALPHA,
                         PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
            png_set_pHYs(png_, info_, dotsPerMetre, dotsPerMetre, PNG_RESOLUTION_METER);
            png_write_info(png_, info_);
        });
    }
    void addRow(const uchar* rgba) {
        call([&] { png_write_row(png_, rgba); });
    }
    QByteArray finish() {
        call([&] { png_write_end(png_, nullptr); });
        return std::move(bytes_);
    }

private:
    template <class Call>
    void call(const Call& into) {
        if (setjmp(png_jmpbuf(png_)) != 0)
            throw InputError("the PNG could not be encoded");
        into();
    }

    png_structp png_;
    png_infop info_;
    QByteArray bytes_;
};

} // namespace

QSize pngPixelsOf(Size page, double scale) {
    return QSize(qRound(page.w * scale), qRound(page.h * scale)).expandedTo({1, 1});
}

QString pngExcess(QSize pixels) {
    return bitmapExcess(pixels, limits::exportedPixels);
}

QByteArray pageToPng(const Page& page, const ExportOptions& options) {
    const QSize pixels = pngPixelsOf(page.size, options.scale);
    if (const QString excess = pngExcess(pixels); !excess.isEmpty())
        throw InputError(excess);
    PngEncoder encoder;
    // With this, a program that places the picture gives it the page's true size.
    encoder.begin(pixels, qRound(96 * options.scale / 0.0254));
    const int bandRows = pixelsInBand / pixels.width();
    const double rowHeight = page.size.h / pixels.height();
    for (int top = 0; top < pixels.height(); top += bandRows) {
        throwIfStopped(options.stop);
        const int end = std::min(pixels.height(), top + bandRows);
        const int first = std::max(0, top - bandOverlap);
        const int rows = std::min(pixels.height(), end + bandOverlap) - first;
        QImage band = rasterize({0, first * rowHeight, page.size.w, rows * rowHeight}, {pixels.width(), rows},
                                [&](cairo_t* context) { paintPage(context, page, options.background); });
        band.convertTo(QImage::Format_RGBA8888);
        for (int row = top; row < end; ++row)
            encoder.addRow(band.constScanLine(row - first));
    }
    return encoder.finish();
}

} // namespace inlay
