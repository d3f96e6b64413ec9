#include "core/geometry/pose.h"
#include "core/layout/pack/inference.h"
#include "core/layout/pack/statistics.h"

#include <gtest/gtest.h>

#include <random>

// Pins as people place them: clear examples, in order but not to scale.

namespace inlay::pack {
namespace {

class PackExamples : public testing::Test {
protected:
    static constexpr int count = 60;
    static constexpr int trials = 50;
    static constexpr Box box{0, 0, 1200, 900};
    enum : int { Size, Light, Hue, Kind, Figures };

    double share() { return random_() / (std::mt19937::max() + 1.0); }

    /// Sizes are skewed, so that even steps are not to scale. A third of the hues are plain.
    void drawFeatures() {
        features.assign(Figures + 3, {});
        features[Hue].kind = Feature::Kind::Cyclic;
        features[Kind].kind = Feature::Kind::Category;
        for (int i = 0; i < count; ++i) {
            for (Feature& feature : features)
                feature.values.push_back(share());
            features[Size].values[i] = std::exp(4 * share());
            features[Kind].values[i] = i % 3;
            features[Hue].clarity.push_back(share() < 0.3 ? 1 : 0);
        }
        for (const int seen : {Size, Light, Hue, Kind})
            features[seen].salience = 3;
    }

    /// One that is not pinned yet, from about that rank, and of that kind if one is given.
    int exampleOf(int feature, double rank, int kind = -1) {
        const std::vector<double> ranks = ranksOf(features[feature].values);
        const double wanted = 0.06 + 0.88 * rank + 0.12 * (share() - 0.5);
        std::vector<int> order = orderedBy(count, [&](int i) { return std::abs(ranks[i] - wanted); });
        std::erase_if(
            order, [&](int i) { return std::ranges::count(taken_, i) > 0 || (kind >= 0 && i % 3 != kind); });
        return taken_.emplace_back(order.front());
    }

    std::vector<Pin> inARow(const std::vector<int>& elements) {
        const double level = 0.3 + 0.4 * share();
        std::vector<Pin> pins;
        for (const int element : elements) {
            const double along = 0.13 + 0.74 * pins.size() / (elements.size() - 1);
            pins.push_back(
                {element, box.pointAt({along + 0.04 * (share() - 0.5), level + 0.08 * (share() - 0.5)})});
        }
        return pins;
    }

    std::vector<int> rising(int feature, int pins) {
        std::vector<int> elements(pins);
        for (int i = 0; i < pins; ++i)
            elements[i] = exampleOf(feature, i / (pins - 1.0));
        return elements;
    }

    int percentThat(const std::function<std::vector<Pin>()>& place,
                    const std::function<bool(const Inference&)>& holds) {
        int held = 0;
        for (int trial = 0; trial < trials; ++trial) {
            drawFeatures();
            taken_.clear();
            const std::vector<Pin> pins = place();
            held += holds(inferRule(features, pins, box)) ? 1 : 0;
        }
        return held * 100 / trials;
    }

    static auto reads(std::vector<Term> terms) {
        return [terms = std::move(terms)](const Inference& inference) {
            return std::ranges::equal(inference.rule.terms, terms, &Term::sameAs);
        };
    }

    std::vector<Feature> features;

private:
    std::mt19937 random_{1};
    std::vector<int> taken_;
};

TEST_F(PackExamples, ReadsARowByItsOrderAndIsSurerWithEachPin) {
    EXPECT_GE(percentThat([&] { return inARow(rising(Size, 3)); }, reads({{Size, Direction::Right}})), 75);
    EXPECT_GE(percentThat([&] { return inARow(rising(Size, 5)); }, reads({{Size, Direction::Right}})), 90);
    const auto sureWith = [&](int pins) {
        return percentThat([&] { return inARow(rising(Size, pins)); }, &Inference::confident);
    };
    EXPECT_LT(sureWith(3), sureWith(4));
    EXPECT_LT(sureWith(4), sureWith(6));
    EXPECT_GE(sureWith(6), 90);
}

TEST_F(PackExamples, ALevelRowSaysNothingAboutUpAndDown) {
    const auto runsDown = [](const Inference& inference) {
        return !inference.rule.radial() && inference.rule.along(1);
    };
    EXPECT_EQ(percentThat([&] { return inARow({0, 1, 2, 3}); }, runsDown), 0);
}

TEST_F(PackExamples, IsNotSureOfARowThatMeansNothing) {
    for (const std::vector<int>& any : {std::vector{0, 1, 3}, {0, 1, 2, 3, 4}, {0, 1, 2, 3, 4, 5, 6, 7}})
        EXPECT_LE(percentThat([&] { return inARow(any); }, &Inference::confident), 4) << any.size();
}

TEST_F(PackExamples, ReadsRedYellowAndGreenAsColour) {
    const auto place = [&] {
        const std::vector<int> elements{0, 1, 3};
        for (std::size_t i = 0; i < elements.size(); ++i) {
            features[Hue].values[elements[i]] = std::array{0.99, 0.33, 0.5}[i];
            features[Hue].clarity[elements[i]] = 1;
        }
        return inARow(elements);
    };
    const auto fromRed = [](const Inference& inference) {
        return reads({{Hue, Direction::Right}})(inference) && inference.rule.terms[0].cut > 0.6;
    };
    EXPECT_GE(percentThat(place, fromRed), 85);
}

TEST_F(PackExamples, ForgivesOneOddPinAmongFive) {
    const auto place = [&] {
        std::vector<int> elements = rising(Light, 5);
        elements[1] = exampleOf(Light, 0.85);
        return inARow(elements);
    };
    EXPECT_GE(percentThat(place, reads({{Light, Direction::Right}})), 60);
}

TEST_F(PackExamples, ALargeThingInTheMiddleIsARadialOrder) {
    const auto place = [&] {
        const double turn = 360 * share();
        return std::vector<Pin>{{exampleOf(Size, 1), box.centre()},
                                {exampleOf(Size, 0.1), box.centre() + rotated({380, 0}, turn)},
                                {exampleOf(Size, 0), box.centre() + rotated({400, 0}, turn + 110)},
                                {exampleOf(Size, 0.1), box.centre() + rotated({380, 0}, turn + 230)}};
    };
    const auto inward = [](const Inference& inference) {
        return !inference.rule.terms.empty() && inference.rule.terms[0].sameAs({Size, Direction::Inward});
    };
    EXPECT_GE(percentThat(place, inward), 80);
}

TEST_F(PackExamples, LargeInTheMiddleOfARowIsAMirror) {
    const auto place = [&] {
        return inARow({exampleOf(Size, 0), exampleOf(Size, 0.5), exampleOf(Size, 1), exampleOf(Size, 0.5),
                       exampleOf(Size, 0)});
    };
    EXPECT_GE(percentThat(place, reads({{Size, Direction::FromSides}})), 80);

    const std::vector<double> places = placesAlong({{{Size, Direction::FromSides}}}, 0, features);
    const std::vector<double> ranks = ranksOf(features[Size].values);
    for (int i = 0; i < count; ++i)
        EXPECT_NEAR(2 * std::abs(places[i] - 0.5), 1 - ranks[i], 1e-9);
    EXPECT_EQ(std::ranges::count_if(places, [](double place) { return place < 0.5; }), count / 2);
}

TEST_F(PackExamples, ReadsKindAndThenSizeAlongOneAxis) {
    const auto place = [&] {
        return inARow({exampleOf(Size, 0, 2), exampleOf(Size, 1, 2), exampleOf(Size, 0, 0),
                       exampleOf(Size, 1, 0), exampleOf(Size, 0, 1), exampleOf(Size, 1, 1)});
    };
    const std::vector<Term> terms{{Kind, Direction::Right}, {Size, Direction::Right}};
    EXPECT_GE(percentThat(place, reads(terms)), 80);

    const std::vector<double> places = placesAlong({terms}, 0, features);
    EXPECT_EQ(orderedBy(count, [&](int i) { return places[i]; }),
              orderedBy(count, [&](int i) { return std::pair(i % 3, features[Size].values[i]); }));
}

TEST_F(PackExamples, KindsThatAreSetApartMeanClusters) {
    const auto place = [&] {
        std::vector<Pin> pins(6);
        for (int i = 0; i < 6; ++i) {
            const Vec2 middle = std::array<Vec2, 3>{{{250, 230}, {950, 250}, {580, 700}}}[i % 3];
            pins[i] = {i, middle + rotated({70, 0}, 360 * share())};
        }
        return pins;
    };
    EXPECT_GE(percentThat(place, reads({{Kind, Direction::Clusters}})), 80);
}

TEST_F(PackExamples, NamesAnElementOnWhichTheGuessAndItsRivalDisagree) {
    drawFeatures();
    const std::vector<int> elements{0, 1, 3};
    for (std::size_t i = 0; i < elements.size(); ++i) {
        features[Light].values[elements[i]] = i / 2.0;
        features[Size].values[elements[i]] = std::exp(2.0 * i);
    }
    const Inference inference = inferRule(features, inARow(elements), box);
    ASSERT_GE(inference.decider, 0);
    EXPECT_GT(std::abs(ranksOf(features[Size].values)[inference.decider] -
                       ranksOf(features[Light].values)[inference.decider]),
              0.6);
}

} // namespace
} // namespace inlay::pack
