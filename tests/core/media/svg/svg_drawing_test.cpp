#include "core/media/svg/svg_drawing.h"

#include "core/export/svg.h"
#include "core/media/bitmap/decode.h"
#include "core/media/picture.h"
#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Svg : public testing::Test {
protected:
    Picture load(const QByteArray& bytes) {
        Sources sources(media.files, blankDocument());
        const QString name = QString("art/%1.svg").arg(++count);
        return *loadPicture(scratch.write(name, bytes), {.on = false}, sources, media.cache);
    }

    std::string exported(const QByteArray& bytes) {
        SvgWriter writer;
        load(bytes).drawing->writeSvg(writer);
        return writer.markup().toStdString();
    }

    Scratch scratch;
    MediaLibrary media;
    int count = 0;
};

const QByteArray filler = R"(<rect width="100" height="100"/>)";

} // namespace

TEST_F(Svg, NeighboursKeepTheirOwnStylesAndIds) {
    const auto gradient = [](const QByteArray& color) {
        return R"(<linearGradient id="a"><stop stop-color=")" + color +
               R"svg("/></linearGradient><rect id="r" width="50" height="100" style="fill:url('#a')"/>
                  <use xlink:href="#r" x="50"/>)svg";
    };
    const std::vector<std::pair<QByteArray, QColor>> tiles{
        {R"(<style>.st0{fill:red}</style><rect class="st0" width="100" height="100"/>)", Qt::red},
        {R"(<style>/* } */ .st0,#x{fill:blue}</style><rect class="st0" width="100" height="100"/>)",
         Qt::blue},
        {R"(<style>.b{fill:cyan} g rect{fill:red} *{opacity:1}</style><g><rect class="b" width="100" height="100"/></g>)",
         Qt::cyan},
        {"<style>rect{fill:yellow}</style>" + filler, Qt::yellow},
        {"<style>:root{fill:magenta}</style>" + filler, Qt::magenta},
        {gradient("lime"), Qt::green},
        {gradient("white"), Qt::white},
        {R"(<rect class="st0" width="100" height="100"/>)", Qt::black}};
    Page page;
    page.size = {10.0 * tiles.size(), 10};
    for (const auto& tile : tiles)
        page.items.push_back(
            {"id", load(svgOf(tile.first)).drawing, {{10.0 * page.items.size(), 0, 10, 10}}});
    const QImage image = renderMarkup(pageToSvg(page, false), QSize(10 * tiles.size(), 10));
    for (std::size_t i = 0; i < tiles.size(); ++i)
        EXPECT_EQ(image.pixelColor(10 * i + 7, 5), tiles[i].second) << tiles[i].first.constData();
}

TEST_F(Svg, NothingThatRunsOrReachesOutIsExported) {
    const QByteArray inner = dataUrl("image/svg+xml", svgOf("<script>alert(1)</script>" + filler)).toUtf8();
    const std::string markup = exported(svgOf(R"svg(<script>alert(1)</script><a href="javascript:alert(1)">
        <rect width="9" height="9" onclick="alert(1)" ONLOAD="alert(1)" data-id="alert" fill="url(http://example.invalid/a)"/></a>
        <set attributeName="href" to="javascript:alert(1)"/><foreignObject><p>alert</p></foreignObject>
        <style>@import url(http://example.invalid/b); rect{cursor:u\72l(http://example.invalid/c);stroke:red}</style>
        <use href="http://example.invalid/d#x"/><image href="http://example.invalid/e"/><image href=")svg" +
                                              inner + "\"/>"));
    EXPECT_THAT(markup, Not(HasSubstr("alert")));
    EXPECT_THAT(markup, Not(HasSubstr("example.invalid")));
    EXPECT_THAT(markup, HasSubstr("stroke:red"));
    const QByteArray embedded = QByteArray::fromBase64(QByteArray::fromStdString(markup).split(',').last());
    EXPECT_THAT(embedded.toStdString(), testing::AllOf(HasSubstr("<rect"), Not(HasSubstr("alert"))));
}

TEST_F(Svg, EmbedsPicturesFromItsFolderOnly) {
    QImage red(2, 2, QImage::Format_RGB32);
    red.fill(Qt::red);
    scratch.write("art/links/my photo.png", encodeBitmap(red, "png"));
    scratch.write("private.png", encodeBitmap(red, "png"));
    const auto withImage = [&](const QByteArray& link) {
        return load(svgOf(filler + R"(<image width="100" height="100" href=")" + link + "\"/>"));
    };
    EXPECT_EQ(rasterize(*withImage("links/my%20photo.png").drawing, 10).pixelColor(5, 5), Qt::red);
    const Picture outside = withImage("../private.png");
    EXPECT_EQ(rasterize(*outside.drawing, 10).pixelColor(5, 5), Qt::black);
    EXPECT_THAT(outside.warnings.join(' ').toStdString(), HasSubstr("private.png"));
}

TEST_F(Svg, AFileThatIsNoPictureIsNeverCopiedIntoTheDocument) {
    scratch.write("diary.txt", "private");
    scratch.write("notes.txt", "private");
    const QString art =
        scratch.write("art.svg", svgOf(filler + R"(<image width="9" height="9" href="diary.txt"/>)"));
    const Document document =
        documentOf(scratch, {99, 99}, R"({"children": [{"source": "art.svg"}, {"source": "notes.txt"}]})");
    for (const char* source : {"disk", "cache"}) {
        const Frame frame = compose(document, media);
        EXPECT_EQ(frame.copies.keys(), QStringList{art}) << source;
        EXPECT_EQ(frame.paths.size(), 3) << source;
    }
}

TEST_F(Svg, ATurnedPictureKeepsItsTranslucentAndMaskedParts) {
    const Picture picture = load(svgOf(R"svg(<mask id="m"><rect width="100" height="100" fill="white"/></mask>
        <g opacity="0.8"><circle cx="30" cy="30" r="20"/><circle cx="40" cy="30" r="20"/></g>
        <rect x="55" y="60" width="30" height="30" fill="red" mask="url(#m)"/>)svg"));
    Page page;
    page.size = {200, 200};
    for (const double rotation : {45, 100, 170, 180, -90}) {
        page.items = {{"id", picture.drawing, {{25, 25, 150, 150}, rotation}}};
        EXPECT_LT(shareDiffering(renderPage(page, 1), renderMarkup(pageToSvg(page, true), {200, 200})), 0.01)
            << rotation;
    }
}

TEST_F(Svg, ExpandsItsOwnEntitiesWithinBounds) {
    const QByteArray secret = scratch.write("secret.txt", "hunter2").toUtf8();
    const std::string markup =
        exported(R"(<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY c "teal">
        <!ENTITY file SYSTEM "file://)" +
                 secret + R"(">]><svg xmlns="&ns;" viewBox="0 0 9 9">
        <rect width="9" height="9" fill="&c;"/><text>&file;</text></svg>)");
    EXPECT_THAT(markup, testing::AllOf(HasSubstr("teal"), Not(HasSubstr("hunter2"))));

    QByteArray bomb = R"(<!DOCTYPE svg [<!ENTITY e0 "ha ha ha">)";
    for (int i = 1; i <= 12; ++i)
        bomb += "<!ENTITY e" + QByteArray::number(i) + " \"" +
                ("&e" + QByteArray::number(i - 1) + ';').repeated(10) + "\">";
    EXPECT_THAT(errorOf([&] { load(bomb + "]>" + svgOf("<text>&e12;</text>")); }), HasSubstr("entity"));
}

TEST_F(Svg, FindsItsSizeInEverySpelling) {
    const Picture a4 =
        load(R"(<svg width="210mm" height="297mm" viewBox="0 0 21 29.7">)" + filler + "</svg>");
    EXPECT_EQ(a4.drawing->size(), (Size{21, 29.7}));
    EXPECT_NEAR(a4.naturalSize.w, 793.7, 0.01);
    EXPECT_EQ(
        load("\n <?xml version=\"1.0\"?><svg width=\"72pt\" height=\"1in\">" + filler + "</svg>").naturalSize,
        (Size{96, 96}));
    const Size measured =
        load(R"(<svg width="100%"><rect x="20" y="30" width="40" height="10"/></svg>)").naturalSize;
    EXPECT_NEAR(measured.w, 40, 0.1);
    EXPECT_NEAR(measured.h, 10, 0.1);
}

TEST_F(Svg, SaysWhatIsWrongWithTheFile) {
    EXPECT_THAT(errorOf([&] { load(""); }), HasSubstr("1.svg: the file is empty"));
    EXPECT_THAT(errorOf([&] { load("<svg>\n<path d=\"M0"); }), HasSubstr("damaged or cut off (line 2"));
    EXPECT_THAT(errorOf([&] { load(svgOf("<g/>")); }), HasSubstr("blank"));
    EXPECT_THAT(errorOf([&] { load("<html/>"); }), HasSubstr("not an SVG"));
    EXPECT_THAT(errorOf([&] { load("This download has expired."); }), HasSubstr("not a picture"));
    EXPECT_THAT(
        errorOf([&] { load(svgOf(QByteArray("<g>").repeated(300) + QByteArray("</g>").repeated(300))); }),
        HasSubstr("nested"));
}

} // namespace inlay::test
