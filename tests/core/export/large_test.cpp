#include "core/export/export.h"
#include "core/export/png.h"
#include "core/layout/dice.h"
#include "core/media/bitmap/decode.h"
#include "tests/support/fixtures.h"

#include <QImageReader>
#include <QPainter>
#include <QProcess>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

/// Grainy and orange, with a blue left half.
QImage grainyPhoto(QSize size) {
    QImage image(size, QImage::Format_RGB32);
    Dice dice(1);
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            const int grain = dice.below(50);
            image.setPixel(x, y,
                           x < size.width() / 2 ? qRgb(grain, grain, 200 + grain)
                                                : qRgb(200 + grain, 100 + grain, grain));
        }
    }
    return image;
}

class PhotoInPdf : public testing::Test {
protected:
    /// Prints the photo that wide, in CSS pixels, on a green page.
    QByteArray print(const QByteArray& jpeg, double width) {
        scratch.write("photo.jpg", jpeg);
        Document document =
            documentOf(scratch, {width, width * 0.75}, R"({"children": [{"source": "photo.jpg"}]})");
        document.page = Properties({{"width", width}, {"height", width * 0.75}, {"background", "#00ff00"}});
        QByteArray pdf = exportScene(composeAfresh(document).scene, "a.pdf").front().bytes;
        scratch.write("a.pdf", pdf);
        QProcess::execute("pdftoppm", {"-png", "-singlefile", "-scale-to", "100", scratch.path("a.pdf"),
                                       scratch.path("a")});
        shown = QImage(scratch.path("a.png"));
        return pdf;
    }
    void expectBothHalves() const {
        EXPECT_GT(qBlue(shown.pixel(35, 37)), 180);
        EXPECT_GT(qRed(shown.pixel(65, 37)), 180);
    }

    Scratch scratch;
    QImage shown;
};

TEST_F(PhotoInPdf, PassesThroughWhenLargeAndIsReducedTo600PpiWhenSmall) {
    const QByteArray jpeg = encodeBitmap(grainyPhoto({2400, 1800}), "jpeg");
    const QByteArray large = print(jpeg, 600);
    EXPECT_TRUE(large.contains(jpeg));
    EXPECT_LT(large.size(), jpeg.size() + 5000);
    expectBothHalves();
    EXPECT_GT(qRed(shown.pixel(97, 72)), 180);

    const QByteArray inchWide = print(jpeg, 96);
    EXPECT_TRUE(inchWide.contains("/Width 600") && inchWide.contains("/DCTDecode"));
    EXPECT_LT(inchWide.size(), jpeg.size() / 10);
    expectBothHalves();
}

TEST_F(PhotoInPdf, ACutOutStaysCompressedAndKeepsItsShape) {
    QImage photo(1600, 1200, QImage::Format_RGB32);
    photo.fill(Qt::white);
    QPainter(&photo).drawImage(400, 300, grainyPhoto({800, 600}));
    const QByteArray jpeg = encodeBitmap(photo, "jpeg");
    EXPECT_LT(print(jpeg, 600).size(), jpeg.size());
    expectBothHalves();
    EXPECT_EQ(shown.pixel(8, 8), qRgb(0, 255, 0));
}

TEST(LargePng, IsDrawnInBandsWithoutSeams) {
    const Scratch scratch;
    scratch.write("slope.svg", svgOf(R"(<path d="M0 0 100 100H0Z" fill="navy"/>)"));
    const Frame frame =
        composeAfresh(documentOf(scratch, {600, 600}, R"({"children": [{"source": "slope.svg"}]})"));
    QImageReader::setAllocationLimit(0);
    const QImage image = QImage::fromData(pageToPng(frame.scene.pages.front(), {.scale = 9}));
    ASSERT_EQ(image.size(), QSize(5400, 5400));
    for (int y = 3; y < image.height() - 3; ++y)
        ASSERT_TRUE(image.pixel(y - 2, y) == qRgb(0, 0, 128) && image.pixel(y + 2, y) == qRgb(255, 255, 255))
            << y;
    // A0 at 300 ppi.
    EXPECT_EQ(pngExcess({9933, 14043}), "");
}

} // namespace
} // namespace inlay::test
