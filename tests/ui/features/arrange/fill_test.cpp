#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/page.h"
#include "tests/support/fixtures.h"
#include "tests/ui/editor_test.h"
#include "ui/features/arrange/arrangements.h"
#include "ui/widgets/number_box.h"

#include <QSlider>

namespace inlay::test {
namespace {

class FilledPoster : public EditorTest {
protected:
    FilledPoster() {
        scratch.write("wide.svg", R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">
                                     <ellipse cx="100" cy="50" rx="100" ry="50"/></svg>)");
    }

    void openAndFill() {
        openPage({1000, 800}, R"({"gap": 20, "children": [
            {"id": "title", "text": "A title", "fontSize": 48, "align": "left"},
            {"id": "picture", "source": "wide.svg", "weight": 3},
            {"flow": "horizontal", "weight": 3, "gap": 20, "children": [
                {"id": "bars", "placeholder": "bar"}, {"id": "lines", "placeholder": "line"}]}]})");
        command("3");
    }

    double shown(const QString& name) const { return control<ui::NumberBox>(name).value(); }
    void waitForThumbnails() const {
        const auto& offers = ui::Arrangements::of(session()).offers();
        waitUntil([&] { return offers.size() > 1 && !offers.back().picture.isNull(); },
                  "thumbnails are drawn");
    }
};

TEST_F(FilledPoster, AThumbnailGivesItsArrangementInOneUndoableClick) {
    openAndFill();
    waitForThumbnails();
    const std::vector<ui::Arrangements::Offer> offers = ui::Arrangements::of(session()).offers();
    EXPECT_GE(offers.size(), 4U);
    const Box before = boxOf("picture");
    for (const int k : {1, 2}) {
        clickButton(QString("Arrangement %1").arg(k));
        settle();
        EXPECT_EQ(session().frame()->results, offers[k].results);
        EXPECT_NE(boxOf("picture"), before);
        EXPECT_TRUE(control<QAbstractButton>(QString("Arrangement %1").arg(k)).isChecked());
    }
    command("Ctrl+Z");
    command("Ctrl+Z");
    EXPECT_EQ(boxOf("picture"), before);
}

TEST_F(FilledPoster, WeightsActForTheGroupAndForOneElement) {
    openAndFill();
    const auto gap = [this] { return boxOf("lines").x - boxOf("bars").right(); };
    const double usual = gap();
    auto& slider = control<QSlider>("Closeness");
    dragOn(slider, slider.rect().center(), {0, slider.rect().center().y()});
    settle();
    EXPECT_GT(gap(), usual * 1.5);

    const Box grown = boxOf("picture");
    click(grown.centre());
    enter("Growth", "0");
    settle();
    EXPECT_LT(boxOf("picture").w, grown.w * 0.95);
    clickButton("As the group");
    settle();
    EXPECT_FALSE(node("picture").has(field::growth));
}

TEST_F(FilledPoster, PositionAndSizeAreRealAndInThePagesUnit) {
    openAndFill();
    clickButton("mm");
    click(boxOf("picture").centre());
    const double mm = pixelsPer(LengthUnit::Millimetre);
    EXPECT_NEAR(shown("X"), boxOf("picture").x / mm, 0.01);
    EXPECT_NEAR(shown("Width"), boxOf("picture").w / mm, 0.01);

    enter("Width", "100");
    settle();
    EXPECT_NEAR(boxOf("picture").w, 100 * mm, 0.01);
    EXPECT_NEAR(boxOf("picture").h, 50 * mm, 0.01);
    EXPECT_FALSE(node("picture").has(field::pin));
    enter("X", "20");
    settle();
    EXPECT_NEAR(boxOf("picture").x, 20 * mm, 0.01);
    EXPECT_TRUE(node("picture").has(field::pin));

    click(boxOf("picture").centre());
    command("U");
    EXPECT_GT(boxOf("picture").w, 120 * mm);
}

TEST_F(FilledPoster, AFreePictureShowsItsOwnWidthAndNotItsFrames) {
    openPage({1000, 800}, R"({"layout": "free", "children": [
        {"id": "picture", "source": "wide.svg", "frame": [100, 100, 600, 100]}]})");
    click({400, 150});
    EXPECT_EQ(shown("X"), 300);
    EXPECT_EQ(shown("Width"), 200);
    enter("Width", "300");
    settle();
    EXPECT_LT(length(boxOf("picture").pointAt({1, 1}) - Vec2{600, 250}), 0.01);
}

} // namespace
} // namespace inlay::test
