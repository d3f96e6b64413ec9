#include "tests/ui/hand_test.h"

#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/units.h"
#include "core/document/kinds.h"

#include "core/media/raster.h"
#include <QPainter>
#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class Adjusting : public HandTest {
protected:
    void chooseFromLibrary(const QString& words) const {
        waitUntil([this] { return shows("Search the library"); }, "the library opens");
        type(words);
        keepPicture("library");
        command("Return");
    }
};

TEST_F(Adjusting, ABrushRemovesAPartOfAPhotoAsOneStep) {
    QImage photo(200, 200, QImage::Format_RGB32);
    photo.fill(Qt::white);
    QPainter(&photo).fillRect(30, 30, 80, 140, Qt::darkGreen);
    QPainter(&photo).fillRect(150, 60, 12, 80, Qt::black);
    photo.save(scratch.path("photo.png"));
    openPage({800, 600}, R"({"layout": "free", "children": [
        {"id": "photo", "source": "photo.png", "flipAcross": true, "frame": [100, 100, 400, 400]}]})");
    const auto alphaOfBar = [&] {
        const QImage image = rasterize(*session().page().findLeaf("photo")->drawing, 200);
        int most = 0;
        for (int i = 0; i < 60 * image.height(); ++i)
            most = std::max(most, qAlpha(image.pixel(i % 60, i / 60)));
        return most;
    };
    ASSERT_EQ(alphaOfBar(), 255);
    click({360, 300});
    clickButton("Brush to Remove");
    drag({188, 230}, {188, 370});
    keepPicture("brushing");
    EXPECT_EQ(alphaOfBar(), 0);
    command("Ctrl+Z");
    EXPECT_EQ(alphaOfBar(), 255);
}

TEST_F(Adjusting, WhatIsKeptByACropStaysWhereItIsAndSoDoesACalloutsPoint) {
    press("C");
    click({600, 120});
    command("Esc");
    click(centreOf("c"));
    doubleClick(centreOf("c"));
    drag({720, 240}, {640, 200});
    keepPicture("cropping");
    command("Return");
    EXPECT_THAT(boxOf("c"), IsWithin(pixel, Box{560, 80, 80, 120}));
    const auto point = [this] { return boxOf("c").pointAt(node("callout").get(field::anchorPoint)); };
    EXPECT_LT(length(point() - Vec2{600, 120}), pixel);
    clickButton("Flip Top to Bottom");
    settle();
    EXPECT_LT(length(point() - Vec2{600, 160}), 2 * pixel);
}

TEST_F(Adjusting, TheLibraryGivesAnIconInTheThemesColour) {
    press("I");
    chooseFromLibrary("bike");
    EXPECT_EQ(node("bike").raw(field::color), "@accent");
    EXPECT_FALSE(boxOf("bike").empty());
    EXPECT_TRUE(session().frame()->scene.problems.empty());
}

TEST_F(Adjusting, TheLibraryGivesAPictogramItsUnit) {
    openPage({600, 400}, R"({"id": "units", "layout": "units", "count": 12})");
    clickButton("Unit from the Library…");
    chooseFromLibrary("bike");
    EXPECT_TRUE(node("units").get(field::icon).endsWith("bike.svg"));
    EXPECT_TRUE(session().frame()->scene.problems.empty());
}

} // namespace
} // namespace inlay::test
