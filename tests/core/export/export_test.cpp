#include "core/export/export.h"

#include "core/scene/paint.h"
#include "core/support/json.h"
#include "tests/support/fixtures.h"

#include <QProcess>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class Export : public testing::Test {
protected:
    Export() {
        scratch.write("disc.svg", svgOf(R"(<circle cx="50" cy="50" r="80" fill="teal"/>)"));
        scene = composeAfresh(documentOf(scratch, {384, 192}, R"({"layout": "free", "children": [
            {"source": "disc.svg", "frame": [20.5, 20, 200, 100], "rotation": 30, "alt": "A <disc>"},
            {"id": "say \"hi\"", "text": "Selectable", "frame": [200, 140, 180, 40]}]})"))
                    .scene;
    }

    QByteArray bytesOf(const QString& name, const ExportOptions& options = {}) const {
        return exportScene(scene, name, options).at(0).bytes;
    }

    Scratch scratch;
    Scene scene;
};

} // namespace

TEST_F(Export, SvgHasOneGroupForEachLeafAndMatchesTheCanvas) {
    const QByteArray svg = bytesOf("a.svg");
    for (const char* part :
         {R"(viewBox="0 0 384 192")", R"(<rect data-role="background")", R"(<g data-id="disc")",
          R"(<g data-id="say &quot;hi&quot;")", "<title>A &lt;disc&gt;</title>", R"(font-size="16")"})
        EXPECT_THAT(svg.toStdString(), HasSubstr(part));
    EXPECT_LT(shareDiffering(renderMarkup(svg, {384, 192}), renderPage(scene.pages[0], 1)), 0.002);
}

TEST_F(Export, PlacementsGiveTheCanvasBeforeRotation) {
    const QJsonValue items = parseJsonObject(bytesOf("a.JSON"), "placements").value("pages")[0]["items"];
    EXPECT_EQ(items[0],
              QJsonValue(QJsonObject{
                  {"id", "disc"}, {"x", 70.5}, {"y", 20}, {"w", 100}, {"h", 100}, {"rotation", 30}}));
    EXPECT_EQ(items[1]["id"].toString(), "say \"hi\"");
}

TEST_F(Export, PdfHasItsTrueSizeAndSelectableText) {
    QProcess reader;
    reader.start("pdftotext", {"-bbox", scratch.write("a.pdf", bytesOf("a.pdf")), "-"});
    ASSERT_TRUE(reader.waitForFinished());
    EXPECT_THAT(
        reader.readAll().toStdString(),
        testing::AllOf(HasSubstr(R"(width="288.000000" height="144.000000")"), HasSubstr(">Selectable<")));
}

TEST_F(Export, PngScalesAndCanLeaveOutTheBackground) {
    const QImage image = QImage::fromData(bytesOf("a.png", {.scale = 2, .background = false}));
    EXPECT_EQ(image.size(), QSize(768, 384));
    EXPECT_EQ(qAlpha(image.pixel(0, 0)), 0);
    EXPECT_THAT(errorOf([&] { bytesOf("a.png", {.scale = 80}); }),
                HasSubstr("a.png: a bitmap of 30720 x 15360 px"));
}

TEST_F(Export, LaterPagesAreNumbered) {
    scene.pages.resize(3, Page(scene.pages[0]));
    QStringList paths;
    for (const OutputFile& file : exportScene(scene, "v1.2/a.svg"))
        paths << file.path;
    EXPECT_EQ(paths, (QStringList{"v1.2/a.svg", "v1.2/a-2.svg", "v1.2/a-3.svg"}));
    EXPECT_EQ(exportScene(scene, "a.pdf").size(), 1);
}

} // namespace inlay::test
