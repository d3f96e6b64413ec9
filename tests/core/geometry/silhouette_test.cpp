#include "core/geometry/proximity.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

#include <numbers>

namespace inlay {
namespace {

double inkArea(const Mask& mask) {
    return Silhouette(mask, 1).area();
}

TEST(Mask, FillsHolesButNotBays) {
    Mask ring = shapes::ring(60, 5);
    ring.fillHoles();
    EXPECT_EQ(inkArea(ring), inkArea(shapes::disc(60)));

    Mask arch = shapes::arch({60, 40}, 5);
    arch.fillHoles();
    EXPECT_FALSE(arch.at(30, 20));
    arch.fillHull();
    EXPECT_EQ(inkArea(arch), 60 * 40);
}

TEST(Mask, FillsTheBoxOfItsInkOnly) {
    Mask mask({0, 0, 50, 50}, 1);
    mask.set(10, 10);
    mask.set(19, 29);
    mask.fillBox();
    EXPECT_EQ(Silhouette(mask, 1).bounds(), (Box{10, 10, 10, 20}));
    EXPECT_EQ(inkArea(mask), 200);
}

TEST(Mask, HardensOneSide) {
    Mask mask = shapes::disc(40);
    mask.harden(Side::Right);
    EXPECT_TRUE(mask.at(39, 0));
    EXPECT_TRUE(mask.at(35, 39));
    EXPECT_FALSE(mask.at(0, 0));
    mask.harden(Side::Top);
    EXPECT_TRUE(mask.at(0, 0));
    EXPECT_FALSE(mask.at(0, 39));
}

TEST(Mask, StaysBlankWithoutInk) {
    Mask mask({0, 0, 9, 9}, 1);
    mask.harden(Side::Left);
    mask.fillHoles();
    mask.fillHull();
    mask.fillBox();
    EXPECT_TRUE(mask.blank());
}

TEST(Silhouette, MeasuresARing) {
    const Silhouette ring(shapes::ring(100, 10), 8);
    EXPECT_NEAR(ring.area(), std::numbers::pi * (50 * 50 - 40 * 40), 30);
    EXPECT_NEAR(length(ring.centre() - Vec2{50, 50}), 0, 1e-9);
    EXPECT_EQ(ring.polygons().size(), 2U);
}

TEST(DistanceField, IsSignedAndPointsOutwards) {
    const DistanceField field(shapes::disc(100), 30);
    EXPECT_NEAR(field.at({120, 50}), 20, 0.5);
    EXPECT_NEAR(field.at({80, 50}), -20, 0.5);
    EXPECT_NEAR(field.normalAt({80, 50}).x, 1, 0.01);
    EXPECT_NEAR(field.normalAt({50, -10}).y, -1, 0.01);
}

TEST(DistanceField, NeverOverstatesBeyondItsReach) {
    const DistanceField field(shapes::disc(100), 10);
    for (const Vec2 point : {Vec2{400, 50}, Vec2{-200, -300}, Vec2{130, 0}}) {
        const double exact = length(point - Vec2{50, 50}) - 50;
        EXPECT_LE(field.at(point), exact + 0.5);
        EXPECT_GE(field.at(point), exact * 0.8);
    }
}

TEST(Proximity, NeverOverstatesAGapAndStaysWithinItsAllowance) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 150; ++trial) {
        const Mask a = shapes::star(40, random, 1 + trial % 3);
        const Mask b = shapes::star(30, random, 1 + trial % 2 * 0.7);
        const Vec2 shift{(random() % 900) / 10.0 - 40, (random() % 900) / 10.0 - 40};
        const Silhouette first(a, 64);
        const Silhouette second(b, 64);
        const double gap = gapBetween({&first, {}}, {&second, shift}, 100);
        const double exact = shapes::exactDistance(a, b, shift);
        EXPECT_LE(gap, exact) << "trial " << trial;
        if (exact > 0) {
            EXPECT_GE(gap, exact - gapAllowance(first, second)) << "trial " << trial;
        }
    }
}

TEST(Proximity, SeesAShapeWhollyInsideAnother) {
    const Silhouette large(shapes::disc(100), 8);
    const Silhouette small(shapes::disc(10), 8);
    EXPECT_LT(gapBetween({&large, {}}, {&small, {45, 45}}, 5), -40);
    EXPECT_LT(gapBetween({&small, {45, 45}}, {&large, {}}, 5), -40);
}

TEST(Proximity, FindsEachWallOfAPocket) {
    const Silhouette arch(shapes::arch({60, 60}, 10), 16);
    const Silhouette guest(shapes::block({30, 30}), 16);
    const auto contacts = contactsBetween({&arch, {}}, {&guest, {15, 15}}, 6);
    for (const Vec2 normal : {Vec2{1, 0}, Vec2{-1, 0}, Vec2{0, 1}})
        EXPECT_TRUE(
            std::ranges::any_of(contacts, [&](const Contact& c) { return dot(c.normal, normal) > 0.99; }));
}

} // namespace
} // namespace inlay
