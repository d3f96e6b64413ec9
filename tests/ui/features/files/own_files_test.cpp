#include "core/document/fields/leaf.h"
#include "core/scene/paint.h"
#include "tests/ui/editor_test.h"

#include <QInputDialog>
#include <QSaveFile>

namespace inlay::test {
namespace {

class OwnFiles : public EditorTest {
protected:
    QColor colorAt(Vec2 point) const { return renderPage(session().page(), 1).pixelColor(point.x, point.y); }
};

TEST_F(OwnFiles, AnOpenedPosterOffersToSplitAndThatIsOneStepToUndo) {
    open(writePicture("poster.svg", R"(<rect width="100" height="100" fill="ivory"/>
        <g id="Sun"><circle cx="25" cy="25" r="20" fill="gold"/></g><g id="Sea"><rect y="70" width="100" height="30" fill="navy"/></g>)"));
    keepPicture("split-offer");
    clickButton("Split into Elements");
    settle();
    keepPicture("split-done");
    EXPECT_EQ(session().selection(), (QStringList{"sun", "sea"}));
    EXPECT_NEAR(boxOf("sea").y, 70, 0.1);
    EXPECT_FALSE(shows("Split into Elements"));
    command("Ctrl+Z");
    EXPECT_EQ(boxOf("poster"), (Box{0, 0, 100, 100}));
    command("Ctrl+Shift+Z");
    EXPECT_EQ(colorAt({25, 25}), QColor("gold"));
}

TEST_F(OwnFiles, RelinkingOneFileFindsThoseThatMovedWithIt) {
    writePicture("new/a.svg");
    writePicture("new/more/b.svg");
    openPage({400, 400}, R"({"children": [{"source": "old/a.svg"}, {"source": "old/more/b.svg"}]})");
    waitUntil([this] { return shows("Relink…"); }, "the missing files are reported");
    keepPicture("links-banner");
    clickButton("Relink…");
    waitUntil([this] { return shows("Choose File…"); }, "the dialog shows");
    keepPicture("links-dialog");
    answerFileDialog(scratch.path("new/a.svg"));
    clickButton("Choose File…");
    settle();
    EXPECT_EQ(node("b").get(field::source), scratch.path("new/more/b.svg"));
    EXPECT_TRUE(session().frame()->scene.problems.empty());
    EXPECT_EQ(session().history().count(), 1);
}

TEST_F(OwnFiles, AMissingFontIsReplacedInTextsAndPictures) {
    writePicture("label.svg", R"(<text y="50" style="font-family:'No Such Grotesk'">Label</text>)");
    openPage(
        {400, 400},
        R"({"children": [{"source": "label.svg"}, {"id": "a", "text": "A", "font": "No Such Grotesk"}]})");
    EXPECT_THAT(session().frame()->scene.problems.at(0).message.toStdString(),
                testing::HasSubstr("No Such Grotesk"));
    waitUntil([this] { return shows("Relink…"); }, "the font is reported");
    clickButton("Relink…");
    waitUntil([this] { return shows("Replace Font…"); }, "the dialog shows");
    onNextDialog([this] {
        keepPicture("font-dialog");
        clickButton("Replace");
    });
    clickButton("Replace Font…");
    settle();
    EXPECT_EQ(node("a").get(field::font), "Inter");
    EXPECT_TRUE(session().frame()->scene.problems.empty());
}

TEST_F(OwnFiles, ThePageFollowsAFileThatIsReplacedOrComesBackWithItsFolder) {
    const QString path = writePicture("art/disc.svg");
    openPage({100, 100}, R"({"children": [{"source": "art/disc.svg"}]})");
    for (const char* color : {"red", "blue"}) {
        QSaveFile file(path);
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(scratch.read("art/disc.svg").replace("teal", color).replace("red", color));
        ASSERT_TRUE(file.commit());
        waitUntil([&] { return colorAt({50, 50}) == QColor(color); }, "the page shows the new file");
    }
    ASSERT_TRUE(QDir(scratch.path("art")).removeRecursively());
    waitUntil([this] { return shows("Relink…"); }, "the file is reported");
    EXPECT_EQ(colorAt({50, 50}), QColor("blue"));
    writePicture("art/disc.svg");
    waitUntil([this] { return colorAt({50, 50}) == QColor("teal") && !shows("Relink…"); }, "it is back");
}

} // namespace
} // namespace inlay::test
