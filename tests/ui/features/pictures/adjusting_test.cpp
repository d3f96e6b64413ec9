#include "tests/ui/hand_test.h"

#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/units.h"
#include "core/document/kinds.h"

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
