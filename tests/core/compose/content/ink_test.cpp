#include "core/compose/ink.h"
#include "core/media/figure.h"
#include "core/media/library.h"

#include <gtest/gtest.h>

namespace inlay {
namespace {

/// A hairline across the top and a small dot near the bottom.
std::vector<Item> sparseArt(double side) {
    auto figure = std::make_shared<Figure>(Size{side, side});
    figure->add({.path = linePath({{0, 3}, {side, 3}}), .stroke = Qt::black, .strokeWidth = 0.5});
    figure->add({.path = circlePath({side / 3, side - 7}, 1), .fill = Qt::black});
    return {{"art", figure, {{0, 0, side, side}}}};
}

TEST(InkTracing, KeepsHairlinesAndDotsInBoundedMemory) {
    MediaLibrary media;
    for (const double side : {100.0, 3000.0, 20000.0}) {
        const SilhouettePtr ink = traceInk(sparseArt(side), {}, 32, media);
        ASSERT_TRUE(ink);
        EXPECT_GE(ink->pitch(), side / 1000);
        EXPECT_LT(ink->field().at({side / 2, 3}), ink->pitch() / 2) << side;
        EXPECT_LT(ink->field().at({side / 3, side - 7}), ink->pitch() / 2) << side;
        EXPECT_GT(ink->field().at({side / 2, side / 2}), side / 3);
    }
}

TEST(InkTracing, TracesOncePerDrawingAndStyle) {
    MediaLibrary media;
    const std::vector<Item> art = sparseArt(100);
    const SilhouettePtr exact = traceInk(art, {}, 20, media);
    EXPECT_EQ(traceInk(art, {}, 25, media), exact);
    EXPECT_GT(traceInk(art, {InkMode::Hull, {}}, 20, media)->area(), 4000);
    EXPECT_LT(traceInk(art, {InkMode::Exact, {Side::Left}}, 20, media)->field().at({0.5, 50}), 1);
    EXPECT_FALSE(traceInk({}, {}, 20, media));
}

} // namespace
} // namespace inlay
