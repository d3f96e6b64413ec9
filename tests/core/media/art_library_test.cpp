#include "core/media/art_library.h"

#include "core/document/colors.h"
#include "core/document/embedded.h"
#include "core/document/style/shipped_styles.h"
#include "core/media/library.h"
#include "core/media/picture.h"
#include "core/media/picture_style.h"
#include "core/media/raster.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

DrawingPtr drawingOf(const QByteArray& svg, const Recoloring& recoloring = {}) {
    Document holder;
    MediaLibrary media;
    const QString link = embedFile(holder, "art.svg", svg);
    Sources sources(media.files, holder);
    return loadPicture(link, {.on = false}, sources, media.cache, recoloring)->drawing;
}

TEST(ArtLibrary, FindsByNameBeforeKeywordsAndAsOneTypes) {
    const ArtLibrary library;
    EXPECT_GT(library.all().size(), 5000U);
    EXPECT_EQ(library.search("Bicycle").front()->name, "bicycle");
    EXPECT_EQ(library.search("honeyb").front()->name, "honeybee");
    EXPECT_THAT(library.search("bicycle"),
                testing::Contains(testing::Pointee(testing::Field(&Artwork::name, "bike"))));
    EXPECT_THAT(library.search("xyzzy"), testing::IsEmpty());
}

TEST(ArtLibrary, ItsArtworkCanBeDrawnAndIconsTakeAColour) {
    const ArtLibrary library;
    for (std::size_t i = 0; i < library.all().size(); i += 61) {
        const Artwork& artwork = library.all()[i];
        const QImage image = rasterize(*drawingOf(library.svgOf(artwork), {Qt::red}), 48);
        const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                               image.sizeInBytes() / sizeof(QRgb));
        if (artwork.kind != Artwork::Kind::Illustration) {
            EXPECT_THAT(std::vector(pixels.begin(), pixels.end()), testing::Contains(0xffff0000))
                << artwork.key.toStdString();
        }
    }
}

TEST(Recoloring, TurnsHuesAndLeavesGreysAndIdsAlone) {
    const QByteArray svg = svgOf(
        R"(<linearGradient id="bad"><stop stop-color="#888"/></linearGradient>)"
        R"x(<rect width="50" height="100" style="fill:#3a4"/><rect x="50" width="50" height="100" fill="url(#bad)"/>)x");
    const QImage image = rasterize(*drawingOf(svg, {.hues = {QColor("#0066cc"), QColor("#cc0066")}}), 10);
    EXPECT_LT(hueDistance(perceived(image.pixelColor(2, 5)), perceived(QColor("#0066cc"))), 3);
    EXPECT_NEAR(perceived(image.pixelColor(2, 5)).lightness, perceived(QColor("#3a4")).lightness, 0.01);
    EXPECT_EQ(image.pixelColor(7, 5), QColor("#888"));
}

TEST(PictureStyle, TakesThePicturesHueAndStaysReadable) {
    const DrawingPtr lemon = drawingOf(svgOf(
        R"(<rect width="80" height="100" fill="#ffe14d"/><rect x="80" width="20" height="100" fill="#4a4"/>)"));
    for (const HouseStyle& base : {shippedHouseStyles().front(), shippedHouseStyles().back()}) {
        const HouseStyle style = styleFromPicture(*lemon, base);
        EXPECT_LT(hueDistance(perceived(style.color("accent")), perceived(QColor("#ffe14d"))), 6);
        EXPECT_LT(hueDistance(perceived(style.color("accent2")), perceived(QColor("#4a4"))), 6);
        EXPECT_LT(contrastOf(style.color("paper"), base.color("paper")), 1.2);
        for (const char* ink : {"ink", "muted", "accent"})
            EXPECT_GE(contrastOf(style.color(ink), style.color("tint")), 4.5);
    }
    EXPECT_THAT(errorOf([] { styleFromPicture(*drawingOf(svgOf(R"(<rect width="90" height="90"/>)")), {}); }),
                testing::HasSubstr("only greys"));
}

} // namespace
} // namespace inlay::test
