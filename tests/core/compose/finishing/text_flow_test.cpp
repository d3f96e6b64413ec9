#include "core/compose/finishing/text_flow.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "tests/core/compose/poster_fixture.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class TextFlow : public PosterFixture {
protected:
    const TextDrawing& text() const { return *textOf(item("text")); }

    /// From each line's letters to the disc's middle, less its radius: the nearest corner's, or the
    /// farthest's.
    std::vector<double> gaps(bool farthest = false) const {
        const Box disc = item("disc").pose.box;
        std::vector<double> gaps;
        for (const TextDrawing::Line& line : text().lines()) {
            const Vec2 middle =
                Transform(text().size(), item("text").pose).unmap(disc.centre()) - line.ink().centre();
            const double sign = farthest ? 0.5 : -0.5;
            gaps.push_back(length({std::max(0.0, std::abs(middle.x) + sign * line.ink().w),
                                   std::max(0.0, std::abs(middle.y) + sign * line.ink().h)}) -
                           disc.w / 2);
        }
        return gaps;
    }

    QString words() const {
        QStringList lines;
        for (const SetLine& line : text().lines())
            lines << text().text().text.mid(line.range.from, line.range.to - line.range.from);
        return lines.join(' ');
    }
};

TEST_F(TextFlow, KeepsTheMarginWhereverThePictureIsAndLeavesNoSlivers) {
    open(
        R"({"layout": "free", "margin": 20, "children": [{"id": "disc", "source": "disc.svg", "frame": [0, 0, 220, 220]},
        {"id": "text", "text": "PROSE", "flowAround": true, "grows": true, "justify": true, "align": "left",
         "frame": [150, 100, 600, 50]}]})");
    for (int step = 0; step < 12; ++step) {
        node("disc").set(field::frame, {30.0 + 55 * step, 60.0 + 7 * step, 220, 220});
        node("text").set(field::rotation, step % 4 == 3 ? 8 : 0);
        run();
        EXPECT_EQ(faults(), "") << step;
        EXPECT_EQ(words(), proseOf(150));
        EXPECT_THAT(std::ranges::min(gaps()), testing::AllOf(testing::Ge(20), testing::Le(27))) << step;
        for (const SetLine& line : text().lines())
            EXPECT_GE(line.slot.w, 8 * 16);
    }
}

TEST_F(TextFlow, FollowsThePictureBesideItInAContentLayout) {
    for (const QByteArray fit : {"none", "fill"}) {
        open(R"({"layout": "content", "fit": ")" + fit +
                 R"(", "flow": "horizontal", "padding": 20, "children": [
            {"id": "disc", "source": "disc.svg"},
            {"id": "text", "text": "PROSE", "flowAround": true, "align": "left"}]})",
             {900, 480});
        EXPECT_EQ(faults(), "") << fit.toStdString();
        EXPECT_GE(std::ranges::min(gaps()), 16);
        const auto isInBox = [&](const TextDrawing::Line& line) {
            return line.ink().translated(item("text").pose.box.origin()).intersects(item("disc").pose.box);
        };
        EXPECT_GE(std::ranges::count_if(text().lines(), isInBox), 3) << fit.toStdString();
    }
}

TEST_F(TextFlow, APinnedPictureMayLieOnALockedText) {
    open(
        R"({"layout": "content", "children": [{"id": "disc", "source": "disc.svg", "frame": [0, 0, 200, 200], "pin": [0.2, 0.3]},
        {"id": "text", "text": "PROSE", "flowAround": true, "locked": true, "frame": [150, 100, 600, 500], "verticalAlign": "top"}]})");
    EXPECT_EQ(faults(), "");
    EXPECT_GE(std::ranges::min(gaps()), 16);
}

TEST_F(TextFlow, FillsAShapeOrSaysThatItCannot) {
    open(
        R"({"layout": "free", "children": [{"id": "disc", "draw": "ellipse", "background": "wheat", "frame": [100, 50, 560, 560]},
        {"id": "text", "text": "PROSE", "inside": "disc", "padding": 12}]})");
    EXPECT_EQ(faults(), "");
    EXPECT_LE(std::ranges::max(gaps(true)), -11);
    EXPECT_NEAR(extentOf(item("text")).centre().y, 330, 16);
    node("disc").set(field::frame, {100, 50, 260, 260});
    run();
    EXPECT_THAT(faults(), testing::HasSubstr("overflows"));
    EXPECT_EQ(words(), proseOf(150));
}

} // namespace
} // namespace inlay::test
