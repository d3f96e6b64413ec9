#include "core/media/chart/datum.h"
#include "core/media/chart/parameters.h"
#include "core/media/raster.h"
#include "tests/core/media/chart/chart_fixture.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;
using ChartTest = ChartFixture;

constexpr int surround = 40;

/// The drawing at one pixel to the pixel, with `surround` on every side.
QImage imageOf(const Drawing& drawing, void (Drawing::*paint)(cairo_t*) const = &Drawing::paint) {
    const Box window = Box::of(drawing.size()).grown(surround);
    return rasterize(window, QSize(qRound(window.w), qRound(window.h)),
                     [&](cairo_t* context) { (drawing.*paint)(context); });
}

QRect paintedPart(const QImage& image) {
    QRect part;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (qAlpha(image.pixel(x, y)) > 0)
                part |= QRect(x - surround, y - surround, 1, 1);
        }
    }
    return part;
}

bool isPainted(const QImage& image, const QRect& part) {
    return !paintedPart(image.copy(part.translated(surround, surround))).isEmpty();
}

QJsonObject nested(const QByteArray& outer, const char* key, const QJsonValue& views) {
    QJsonObject spec = jsonOf(outer);
    spec.insert("data", barsWith().value("data"));
    spec.insert(key, views);
    return spec;
}

TEST_F(ChartTest, EveryKindOfViewFillsItsCellWithoutBeingScaled) {
    QJsonObject unit = barsWith();
    unit.remove("data");
    const std::vector<QJsonObject> specs{
        barsWith(R"({"title": "Legs", "background": "pink"})"),
        barsWith(R"({"width": "container", "height": 900})"),
        barsWith(R"({"encoding": {"x": {"field": "k"}, "xOffset": {"field": "v"}, "color": {"field": "k"},
                                  "y": {"field": "v", "type": "quantitative"}}})"),
        nested(R"({"facet": {"column": {"field": "k"}}})", "spec", unit),
        nested(R"({"repeat": ["a", "b", "c"], "columns": 2})", "spec", unit),
        nested("{}", "hconcat", QJsonArray{unit, unit}),
    };
    for (const QJsonObject& spec : specs) {
        for (const QSize cell : {QSize(640, 280), QSize(330, 500)}) {
            SCOPED_TRACE(compactJson(spec).toStdString());
            const DrawingPtr drawing = draw({spec}, {1.0 * cell.width(), 1.0 * cell.height()}).drawing;
            const QRect painted = paintedPart(imageOf(*drawing));
            const QRect canvas({}, cell);
            EXPECT_TRUE(canvas.adjusted(2, 2, -2, -2).contains(painted));
            EXPECT_TRUE(painted.contains(canvas.adjusted(14, 14, -14, -14)));
            EXPECT_FALSE(markupOf(*drawing).contains("scale(0."));
        }
    }
}

TEST_F(ChartTest, ShrinksAsAWholeWhereItsTextCannotFit) {
    const QJsonObject spec =
        barsWith(R"({"title": "A title that is far wider than the cell that it is given"})");
    const QRect painted = paintedPart(imageOf(*draw({spec}, {120, 90}).drawing));
    EXPECT_TRUE(QRect(1, 1, 118, 88).contains(painted));
    EXPECT_GT(painted.height(), 78);
}

TEST_F(ChartTest, NaturalSizeIsVegaLites) {
    Sources sources(files, document);
    const auto sizeOf = [&](const char* changes) {
        return naturalChartSize({barsWith(changes)}, sharedEngine(), sources);
    };
    EXPECT_EQ(sizeOf(R"({"width": 250, "height": 120, "autosize": {"type": "fit", "contains": "padding"}})"),
              (Size{250, 120}));
    EXPECT_EQ(sizeOf(R"({"width": 250, "height": 120, "view": {"stroke": null}, "encoding": {}})"),
              (Size{260, 130}));
}

TEST_F(ChartTest, OneInputGivesOneResult) {
    const Chart chart{barsWith(R"json({"transform": [{"calculate": "random()", "as": "v"}]})json")};
    const QByteArray first = markupOf(*draw(chart).drawing);
    draw(chart, {200, 600});
    EXPECT_EQ(markupOf(*draw(chart).drawing), first);
    EXPECT_TRUE(first.contains("Inter"));
}

TEST_F(ChartTest, InkJoinsTheTitleToThePlotAndLeavesEmptyPlotFree) {
    Chart chart{barsWith(R"({"title": {"text": "Legs", "offset": 60}})")};
    const QRect underTitle(215, 30, 6, 30);
    const QRect overFirstBar(60, 90, 80, 70);
    const DrawingPtr withGrid = draw(chart).drawing;
    EXPECT_FALSE(isPainted(imageOf(*withGrid), underTitle));
    EXPECT_TRUE(isPainted(imageOf(*withGrid, &Drawing::paintInk), underTitle));
    EXPECT_TRUE(isPainted(imageOf(*withGrid, &Drawing::paintInk), overFirstBar));

    chart.gridInk = false;
    const DrawingPtr withoutGrid = draw(chart).drawing;
    EXPECT_TRUE(isPainted(imageOf(*withoutGrid), overFirstBar));
    EXPECT_FALSE(isPainted(imageOf(*withoutGrid, &Drawing::paintInk), overFirstBar));
}

TEST_F(ChartTest, DrawsRadialGradients) {
    const DrawingPtr drawing = draw({barsWith(R"({"encoding": {}, "mark": {"type": "rect", "color":
        {"gradient": "radial", "stops": [{"offset": 0, "color": "red"}, {"offset": 1, "color": "red"}]}}})")})
                                   .drawing;
    EXPECT_EQ(imageOf(*drawing).pixelColor(240, 190), QColor(Qt::red));
}

TEST_F(ChartTest, ListsBoundParametersWithTheValuesSet) {
    const QJsonObject spec = barsWith(R"({"params": [
        {"name": "pick", "value": "ant", "bind": {"input": "select", "name": "Animal: ", "options": ["ant", "bee"], "labels": ["Ant"]}},
        {"name": "bar_width", "value": 3, "bind": {"input": "range", "min": 1, "max": 9, "step": 2}},
        {"name": "unbound", "value": 1}]})");
    const auto parameters = parametersOf(*draw({.spec = spec, .params = {{"pick", "bee"}}}).drawing);

    ASSERT_EQ(parameters.size(), 2U);
    using Input = ChartParameter::Input;
    EXPECT_EQ(parameters[0], (ChartParameter{.name = "pick",
                                             .label = "Animal",
                                             .input = Input::Select,
                                             .options = {"ant", "bee"},
                                             .optionLabels = {"Ant", "bee"},
                                             .value = "bee"}));
    EXPECT_EQ(parameters[1], (ChartParameter{.name = "bar_width",
                                             .label = "bar_width",
                                             .input = Input::Range,
                                             .min = 1,
                                             .max = 9,
                                             .step = 2,
                                             .value = 3}));
}

TEST_F(ChartTest, LocatesADatumByItsParameters) {
    const QJsonObject spec = barsWith(R"json({"params": [{"name": "pick", "value": "ant"}],
        "mark": {"type": "circle", "opacity": 1, "color": {"expr": "datum.k == pick ? 'red' : 'blue'"}}})json");
    const DrawingPtr drawing = draw({.spec = spec, .params = {{"pick", "bee"}}}).drawing;

    const Vec2 point = locateDatum(*drawing, "datum.k == pick").value();
    EXPECT_EQ(imageOf(*drawing).pixelColor(qRound(point.x) + surround, qRound(point.y) + surround),
              QColor(Qt::red));
    EXPECT_FALSE(locateDatum(*drawing, "datum.k == 'dog'"));
    EXPECT_THROW(locateDatum(*drawing, "datum.k =="), InputError);
}

TEST_F(ChartTest, SaysWhatIsWrongWithASpecification) {
    EXPECT_THAT(refusal(barsWith(R"({"mark": "barr"})")), HasSubstr(R"(bad.vl.json: unknown mark "barr")"));
    EXPECT_THAT(refusal(jsonOf(R"({"layer": [{"mark": {"type": "pie"}}]})")),
                HasSubstr(R"(unknown mark "pie")"));
    EXPECT_THAT(refusal(jsonOf(R"({"name": "package"})")), HasSubstr("not a Vega-Lite chart"));
    EXPECT_THAT(refusal(barsWith(R"({"transform": [{"filter": "datum.v >"}]})")), HasSubstr("bad.vl.json: "));
    EXPECT_THAT(refusal(barsWith(R"({"transform": [{"filter": "datum.no.such"}]})")),
                HasSubstr("bad.vl.json: "));
}

TEST_F(ChartTest, WarnsOfAFieldWithoutValuesOnlyWhenNothingIsDrawn) {
    const QStringList warnings =
        draw({barsWith(R"({"encoding": {"x": {"field": "typo", "type": "quantitative"}}, "mark": "point"})")})
            .warnings;
    EXPECT_THAT(warnings.join('\n').toStdString(), HasSubstr(R"("typo" has no values)"));
    EXPECT_TRUE(draw({barsWith(R"({"mark": "boxplot"})")}).warnings.isEmpty());
}

} // namespace
} // namespace inlay::test
