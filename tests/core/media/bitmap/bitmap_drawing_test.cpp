#include "core/media/bitmap/bitmap_drawing.h"

#include "core/export/svg.h"
#include "core/media/bitmap/decode.h"
#include "core/media/raster.h"
#include "tests/support/fixtures.h"

#include <QPainter>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

/// A blue disc with a paper-coloured eye, on off-white paper.
QImage photoOnPaper() {
    const QColor paper(244, 240, 232);
    QImage image(120, 80, QImage::Format_RGB32);
    image.fill(paper);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(20, 40, 160));
    painter.drawEllipse(QPoint(40, 40), 30, 30);
    painter.setBrush(paper);
    painter.drawEllipse(QPoint(40, 40), 8, 8);
    return image;
}

QImage exportedLook(const DrawingPtr& drawing) {
    Page page;
    page.size = drawing->size();
    page.items.push_back({"photo", drawing, {Box::of(page.size)}});
    return renderMarkup(pageToSvg(page, false), QSize(page.size.w, page.size.h));
}

} // namespace

TEST(Bitmap, APhotoIsCutOutOfItsPlainBackgroundInEveryFormat) {
    for (const char* format : {"png", "jpeg", "webp"}) {
        const DrawingPtr drawing =
            loadBitmap(encodeBitmap(photoOnPaper(), format), "photo", {.on = true}).drawing;
        for (const QImage& image : {rasterize(*drawing, 120), exportedLook(drawing)}) {
            EXPECT_EQ(qAlpha(image.pixel(100, 40)), 0) << format;
            EXPECT_EQ(qAlpha(image.pixel(20, 40)), 255) << format;
            EXPECT_EQ(qAlpha(image.pixel(40, 40)), 255) << "the eye is part of the subject";
        }
    }
}

TEST(Bitmap, TheCutLeavesNoPaleHalo) {
    const QImage image =
        rasterize(*loadBitmap(encodeBitmap(photoOnPaper(), "png"), "photo", {.on = true}).drawing, 120);
    for (int y = 0; y < 28; ++y) {
        for (int x = 0; x < 80; ++x)
            ASSERT_LT(qRed(image.pixel(x, y)), 40) << x << ',' << y;
    }
}

TEST(Bitmap, ABusyPhotoOrOneThatOptsOutStaysWhole) {
    QImage busy(64, 64, QImage::Format_RGB32);
    for (int i = 0; i < 64 * 64; ++i)
        busy.setPixel(i % 64, i / 64, qRgb(i % 64 * 4, i / 64 * 4, 90));
    EXPECT_EQ(
        qAlpha(
            rasterize(*loadBitmap(encodeBitmap(busy, "png"), "busy", {.on = true}).drawing, 64).pixel(0, 0)),
        255);
    EXPECT_EQ(
        qAlpha(rasterize(*loadBitmap(encodeBitmap(photoOnPaper(), "png"), "p", {.on = false}).drawing, 64)
                   .pixel(0, 0)),
        255);
}

TEST(Bitmap, ExifRotationIsAppliedInExportsToo) {
    // An APP1 segment whose one entry is orientation 6: a quarter turn clockwise.
    const QByteArray exif =
        QByteArray::fromHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000");
    const DrawingPtr drawing =
        loadBitmap(encodeBitmap(photoOnPaper(), "jpeg").insert(2, exif), "turned", {.on = false}).drawing;
    ASSERT_EQ(drawing->size(), (Size{80, 120}));
    const QImage image = exportedLook(drawing);
    EXPECT_LT(qRed(image.pixel(40, 18)), 80);
    EXPECT_GT(qRed(image.pixel(40, 100)), 200);
}

TEST(Bitmap, RefusesCutOffBlankAndHugePictures) {
    for (const char* format : {"png", "jpeg", "webp"}) {
        const QByteArray whole = encodeBitmap(photoOnPaper(), format);
        EXPECT_THAT(errorOf([&] { loadBitmap(whole.left(whole.size() * 3 / 4), "half", {.on = true}); }),
                    HasSubstr("cut off"))
            << format;
    }
    QImage white(8, 8, QImage::Format_RGB32);
    white.fill(Qt::white);
    EXPECT_THAT(errorOf([&] { loadBitmap(encodeBitmap(white, "png"), "w.png", {.on = true}); }),
                HasSubstr("w.png: the picture is blank"));

    QByteArray huge = encodeBitmap(white, "jpeg");
    huge.replace(huge.indexOf("\xff\xc0") + 5, 4, QByteArray::fromHex("4e204e20"));
    EXPECT_THAT(errorOf([&] { loadBitmap(huge, "huge", {.on = true}); }),
                HasSubstr("20000 x 20000 px is past the limit"));
}

TEST(Bitmap, ALargePhotoShowsEveryPixelAtItsFullSize) {
    QImage stripes(1600, 1000, QImage::Format_RGB32);
    for (int y = 0; y < stripes.height(); ++y)
        std::fill_n(reinterpret_cast<QRgb*>(stripes.scanLine(y)), stripes.width(),
                    y % 2 == 0 ? qRgb(0, 0, 0) : qRgb(0, 0, 200));
    const DrawingPtr drawing = loadBitmap(encodeBitmap(stripes, "png"), "stripes", {.on = false}).drawing;
    EXPECT_EQ(shareDiffering(rasterize(*drawing, 1600), stripes), 0);
    EXPECT_NEAR(qBlue(rasterize(*drawing, 160).pixel(80, 50)), 100, 10);
}

} // namespace inlay::test
