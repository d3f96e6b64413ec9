#include "core/geometry/pose.h"
#include "core/layout/pack/inference.h"
#include "core/layout/pack/similarity.h"
#include "core/layout/pack/spread.h"
#include "tests/support/plates.h"

#include <gtest/gtest.h>

namespace inlay::pack {
namespace {

class PackRules : public testing::Test {
protected:
    static constexpr int count = 60;
    static constexpr int trials = 50;
    static constexpr Box box{0, 0, 1200, 900};

    double share() { return random_() / (std::mt19937::max() + 1.0); }
    double value(int feature, int element) const { return features[feature].values[element]; }

    void drawFeatures() {
        for (Feature& feature : features) {
            feature.values.resize(count);
            std::ranges::generate(feature.values, [this] { return share(); });
        }
    }

    /// In how many trials out of 100 `holds` for the inference from pins at `place(element)`, give or take
    /// 2%.
    int percentThat(int pinCount, const std::function<Vec2(int)>& place,
                    const std::function<bool(const Inference&)>& holds) {
        int held = 0;
        for (int trial = 0; trial < trials; ++trial) {
            drawFeatures();
            std::vector<Pin> pins;
            pins.reserve(pinCount);
            for (int i = 0; i < pinCount; ++i)
                pins.push_back({i, place(i) + Vec2{share() - 0.5, share() - 0.5} * 60});
            held += holds(inferRule(features, pins, box)) ? 1 : 0;
        }
        return held * 100 / trials;
    }

    static auto reads(std::vector<Term> terms) {
        return [terms = std::move(terms)](const Inference& inference) {
            return std::ranges::equal(inference.rule.terms, terms, &Term::sameAs);
        };
    }
    static Vec2 within(Vec2 shares) { return box.pointAt(Vec2{0.1, 0.1} + shares * 0.8); }

    std::vector<Feature> features{8};

private:
    std::mt19937 random_{1};
};

TEST_F(PackRules, FindsOneAxis) {
    const auto place = [&](int i) { return within({share(), 1 - value(3, i)}); };
    EXPECT_GE(percentThat(6, place, reads({{3, Direction::Up}})), 80);
}

TEST_F(PackRules, FindsTwoAxes) {
    const auto place = [&](int i) { return within({value(5, i), value(1, i)}); };
    EXPECT_GE(percentThat(5, place, reads({{5, Direction::Right}, {1, Direction::Down}})), 90);
}

TEST_F(PackRules, FindsTiltedAxes) {
    const auto place = [&](int i) {
        return box.centre() + rotated({800 * (value(0, i) - 0.5), 650 * (value(1, i) - 0.5)}, 30);
    };
    const auto tilted = [](const Inference& inference) {
        return inference.rule.terms.size() == 2 && std::abs(inference.rule.tilt - 30) <= 10;
    };
    EXPECT_GE(percentThat(8, place, tilted), 80);
}

TEST_F(PackRules, FindsARadiusAndAHueThatWrapsAround) {
    features[2].kind = Feature::Kind::Cyclic;
    const auto place = [&](int i) {
        return box.centre() + rotated({60 + 340 * value(0, i), 0}, 360 * value(2, i));
    };
    EXPECT_GE(percentThat(7, place, reads({{0, Direction::Outward}, {2, Direction::Clockwise}})), 85);
}

TEST_F(PackRules, IsNotSureOfPinsThatMeanNothing) {
    const auto anywhere = [&](int) { return within({share(), share()}); };
    for (const int pins : {3, 5, 10})
        EXPECT_LE(percentThat(pins, anywhere, &Inference::confident), 4) << pins;
    EXPECT_GE(percentThat(10, anywhere, reads({})), 85);
}

TEST_F(PackRules, OffersARunnerUpWhereTwoFeaturesAgreeOnThePins) {
    drawFeatures();
    std::vector<Pin> pins;
    for (int i = 0; i < 4; ++i) {
        features[0].values[i] = features[1].values[i] = i / 3.0;
        pins.push_back({i, within({0.5, i / 3.0})});
    }
    const Inference inference = inferRule(features, pins, box);
    EXPECT_FALSE(inference.confident);
    ASSERT_FALSE(inference.runnersUp.empty());
    EXPECT_EQ(inference.rule.terms.at(0).feature + inference.runnersUp[0].terms.at(0).feature, 1);
}

TEST_F(PackRules, GroupsCategoriesInTheOrderOfTheirPins) {
    drawFeatures();
    features[4].kind = Feature::Kind::Category;
    std::vector<Pin> pins;
    for (int i = 0; i < count; ++i)
        features[4].values[i] = i % 3;
    pins.reserve(9);
    for (int i = 0; i < 9; ++i)
        pins.push_back({i, within({std::array{0.5, 0.95, 0.05}[i % 3], share()})});
    const Rule rule = inferRule(features, pins, box).rule;
    ASSERT_TRUE(rule.along(0));
    EXPECT_EQ(rule.along(0)->categories, (std::vector{2, 0, 1}));
}

TEST_F(PackRules, FindsNothingInTwoPinsOrInFeaturesThatAreAllEqual) {
    drawFeatures();
    const std::vector<Pin> pins{{0, {100, 100}}, {1, {600, 400}}, {2, {1100, 800}}};
    EXPECT_TRUE(inferRule(features, std::span(pins).first(2), box).rule.terms.empty());
    for (Feature& feature : features)
        feature.values.assign(count, 0.5);
    EXPECT_TRUE(inferRule(features, pins, box).rule.terms.empty());
}

TEST_F(PackRules, SpreadsElementsInTheRulesOrder) {
    drawFeatures();
    Problem problem = plates::randomStars(count, Container(box), 0.4, 1);
    impose(problem, {{{2, Direction::Left}}, box.centre()}, features);
    const auto placements = spread(problem, features);
    const std::vector<double> ranks = ranksOf(features[2].values);
    for (int i = 0; i < count; ++i)
        EXPECT_NEAR(1 - placements[i].position.x / box.w, ranks[i], 0.12);
}

TEST_F(PackRules, PutsLikeNearLikeWithoutARule) {
    drawFeatures();
    for (int i = 0; i < count; ++i)
        for (const int feature : {0, 1, 2})
            features[feature].values[i] += i % 2 * 10;
    const std::array<const Feature*, 4> used{&features[0], &features[1], &features[2], &features[3]};
    const std::vector<Vec2> plane = scaleToPlane(used, count);
    for (int i = 1; i < count; ++i)
        EXPECT_LT(plane[i].x * plane[i - 1].x, 0);
}

} // namespace
} // namespace inlay::pack
