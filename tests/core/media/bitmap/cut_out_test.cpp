#include "core/media/bitmap/cut_out.h"

#include <QPainter>

#include <gtest/gtest.h>

#include <random>

namespace inlay::test {
namespace {

constexpr QPoint onRing{200, 70};
constexpr QPoint inHole{200, 140};
constexpr QPoint onGreyFoot{200, 222};
constexpr QPoint inShadow{290, 235};

/// A red ring on a grey foot. If it is `lit`, the light falls off to one corner and it casts a soft shadow.
QImage studioPhoto(bool lit) {
    QImage image(400, 300, QImage::Format_ARGB32_Premultiplied);
    std::mt19937 random(1);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const double light = 1 - 0.25 * std::pow(std::hypot(x - 100, y - 60) / 384, 2);
            const double shade =
                1 - 0.4 * std::exp(-std::pow((x - 250) / 70.0, 2) - std::pow((y - 232) / 20.0, 2));
            const int level = static_cast<int>(240 * (lit ? light * shade : 1) + random() % 5);
            image.setPixel(x, y, qRgb(level, level, level - 4));
        }
    }
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(170, 20, 20), 30));
    painter.drawEllipse(inHole, 65, 65);
    painter.fillRect(170, 210, 60, 26, QColor(110, 110, 108));
    return image;
}

QImage cut(const QImage& photo, CutOutOptions options) {
    options.on = true;
    return cutOut(photo, options).value_or(photo);
}

int alphaAt(const QImage& image, QPoint point) {
    return qAlpha(image.pixel(point));
}

TEST(CutOut, UnevenLightAndASoftShadowLeaveNoRimOrDebris) {
    const QImage photo = studioPhoto(true);
    EXPECT_EQ(alphaAt(cut(photo, {}), inShadow), 255);
    const QImage image = cut(photo, {.shadows = true});
    EXPECT_EQ(alphaAt(image, onRing), 255);
    EXPECT_EQ(alphaAt(image, onGreyFoot), 255);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const double radius = std::hypot(x + 0.5 - inHole.x(), y + 0.5 - inHole.y());
            if (QRect(168, 208, 64, 30).contains(x, y) || radius < 70)
                continue;
            ASSERT_TRUE(radius < 82 || alphaAt(image, {x, y}) == 0) << x << ',' << y;
            ASSERT_LT(qGreen(image.pixel(x, y)), 45) << x << ',' << y;
        }
    }
}

TEST(CutOut, EnclosedBackgroundGoesOnRequest) {
    EXPECT_EQ(alphaAt(cut(studioPhoto(false), {}), inHole), 255);
    const QImage image = cut(studioPhoto(false), {.holes = true});
    EXPECT_EQ(alphaAt(image, inHole), 0);
    EXPECT_EQ(alphaAt(image, onRing), 255);
}

TEST(CutOut, TheToleranceDecidesWhatIsBackground) {
    EXPECT_EQ(alphaAt(cut(studioPhoto(false), {.tolerance = 120}), onGreyFoot), 255);
    const QImage image = cut(studioPhoto(false), {.tolerance = 140});
    EXPECT_EQ(alphaAt(image, onGreyFoot), 0);
    EXPECT_EQ(alphaAt(image, onRing), 255);
}

TEST(CutOut, AStrokeTakesThePartUnderItUpToItsEdge) {
    const std::vector<Vec2> alongFoot{{0.45, 0.745}, {0.55, 0.745}};
    const QImage without = cut(studioPhoto(false), {.strokes = {{false, alongFoot}}});
    EXPECT_EQ(alphaAt(without, {173, 233}), 0);
    EXPECT_EQ(alphaAt(without, {200, 205}), 255);

    const QImage kept = cut(studioPhoto(false), {.tolerance = 140, .strokes = {{true, alongFoot}}});
    EXPECT_EQ(alphaAt(kept, {174, 231}), 255);
    EXPECT_EQ(alphaAt(kept, {200, 240}), 0);
}

} // namespace
} // namespace inlay::test
