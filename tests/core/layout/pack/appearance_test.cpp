#include "core/layout/pack/appearance.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

namespace inlay::pack {
namespace {

/// The left two thirds in one colour, and the rest in another.
Appearance painted(const Mask& mask, std::uint32_t most, std::uint32_t rest) {
    std::vector<std::uint32_t> pixels;
    for (int y = 0; y < mask.rows(); ++y)
        for (int x = 0; x < mask.columns(); ++x)
            pixels.push_back(!mask.at(x, y) ? 0 : 0xff000000 | (3 * x < 2 * mask.columns() ? most : rest));
    return measure(mask, pixels);
}

TEST(PackAppearance, TakesTheStrongestHueAndGivesGreyNone) {
    const Mask block = shapes::block({60, 60});
    const Appearance two = painted(block, 0x00ff00, 0xff0000);
    EXPECT_NEAR(two.hue, 3.0 / 6, 0.02);
    EXPECT_NEAR(two.saturation, 1, 0.01);
    EXPECT_NEAR(std::remainder(painted(block, 0xff0010, 0xff1000).hue, 1), 0, 0.02);

    const Appearance grey = painted(block, 0x808080, 0x808080);
    EXPECT_TRUE(std::isnan(grey.hue));
    EXPECT_NEAR(grey.brightness, 0.536, 0.01);
    EXPECT_NEAR(grey.contrast, 0, 0.01);
    EXPECT_GT(painted(block, 0xffffff, 0).contrast, 0.4);
}

TEST(PackAppearance, MeasuresColourAsTheEyeDoes) {
    const Mask block = shapes::block({60, 60});
    // CIE L* of sRGB's yellow and blue.
    EXPECT_NEAR(painted(block, 0xffff00, 0xffff00).brightness, 0.971, 0.01);
    EXPECT_NEAR(painted(block, 0x0000ff, 0x0000ff).brightness, 0.323, 0.01);
    EXPECT_EQ(painted(block, 0xd03030, 0x801818).plainness, 1);
    EXPECT_LT(painted(block, 0x30a030, 0xd03030).plainness, 0.3);

    std::vector<std::uint32_t> outlined(block.columns() * block.rows(), 0xffffff00);
    std::fill_n(outlined.begin(), outlined.size() / 8, 0xff000000);
    EXPECT_NEAR(measure(block, outlined).brightness, 0.971, 0.01);
}

TEST(PackAppearance, TellsShapesApart) {
    const Appearance disc = painted(shapes::disc(80), 0, 0);
    EXPECT_NEAR(disc.area, 5027, 30);
    EXPECT_NEAR(disc.complexity, 1, 0.05);
    EXPECT_TRUE(std::isnan(disc.orientation));

    const Appearance post = painted(shapes::block({20, 80}), 0, 0);
    EXPECT_NEAR(post.elongation, 4, 0.05);
    EXPECT_NEAR(post.orientation, 0.5, 0.01);

    const Appearance ring = painted(shapes::ring(80, 8), 0, 0);
    EXPECT_NEAR(ring.solidity, 0.36, 0.03);
    EXPECT_GT(ring.complexity, 2.5);
}

} // namespace
} // namespace inlay::pack
