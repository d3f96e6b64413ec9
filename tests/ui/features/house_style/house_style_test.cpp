#include "tests/ui/hand_test.h"

#include "core/document/colors.h"
#include "core/document/style/shipped_styles.h"
#include <QToolButton>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class Theming : public HandTest {
protected:
    void openPicker(const QString& row) const { clickOn(control<QToolButton>(row)); }
};

TEST_F(Theming, AThumbnailRestylesThePageAndAnOverrideCanBeReset) {
    clickButton("Midnight");
    settle();
    EXPECT_EQ(session().page().background, QColor("#101a2e"));
    click(centreOf("title"));
    EXPECT_FALSE(shows("Reset colour"));
    enter("Colour", "f00");
    settle();
    EXPECT_EQ(node("title").get(field::color), QColor(Qt::red));
    clickButton("Reset colour");
    settle();
    EXPECT_FALSE(node("title").has(field::color));
}

TEST_F(Theming, ThePickerShowsAtOnceRemembersAndTakesBackOnEscape) {
    click(centreOf("title"));
    openPicker("Colour");
    dragOn(control("Shade"), {40, 40}, {180, 30});
    settle();
    keepPicture("color-picker");
    const QString mixed = node("title").raw(field::color).toString();
    EXPECT_GT(QColor(mixed).hsvSaturationF(), 0.6);
    command("Return");
    EXPECT_EQ(session().history().count(), 1);

    openPicker("Colour");
    EXPECT_TRUE(shows(mixed));
    clickOn(control("Hue"));
    settle();
    EXPECT_NE(node("title").raw(field::color), mixed);
    command("Esc");
    EXPECT_EQ(node("title").raw(field::color), mixed);
}

TEST_F(Theming, TheEyedropperTakesAColourFromThePage) {
    click(centreOf("title"));
    openPicker("Colour");
    clickButton("Pick a colour from the window");
    click(centreOf("c"));
    EXPECT_EQ(node("title").get(field::color), QColor("tomato"));
    EXPECT_EQ(selection(), QStringList{"title"});
}

TEST_F(Theming, OneFromAPictureIsSavedAndLoadedElsewhere) {
    click(centreOf("c"));
    chooseFromMenu("theme.fromPicture");
    settle();
    const QColor accent = houseStyleOf(document()).color("accent");
    EXPECT_LT(hueDistance(perceived(accent), perceived(QColor("tomato"))), 5);
    answerFileDialog(scratch.path("ours"));
    chooseFromMenu("theme.save");
    waitUntil([this] { return QFile::exists(scratch.path("ours.inlaytheme")); }, "the theme is written");

    command("Ctrl+Z");
    answerFileDialog(scratch.path("ours.inlaytheme"));
    chooseFromMenu("theme.load");
    waitUntil([this] { return hasHouseStyle(document()); }, "the theme is loaded");
    EXPECT_EQ(houseStyleOf(document()).color("accent"), accent);
}

} // namespace
} // namespace inlay::test
