#include "core/media/chart/live_charts.h"

#include "tests/core/media/chart/chart_fixture.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using enum PointerInput::Type;
using testing::ElementsAre;
using testing::IsEmpty;

class LiveChartsTest : public ChartFixture {
protected:
    /// One cell for each of two values of that field, which fades unless it is picked.
    DrawingPtr cellsOf(const QByteArray& field) {
        const QByteArray spec = R"({"data": {"values": [{"FIELD": "a"}, {"FIELD": "b"}]}, "mark": "rect",
            "params": [{"name": "pick", "select": {"type": "point", "fields": ["FIELD"]}}],
            "encoding": {"x": {"field": "FIELD"}, "opacity": {"condition": {"param": "pick", "value": 1}, "value": 0.2}}})";
        return draw({jsonOf(QByteArray(spec).replace("FIELD", field))}).drawing;
    }

    std::vector<TooltipRow> tooltipAt(const QJsonObject& spec, Vec2 point) {
        LiveCharts live({{"chart", draw({spec}).drawing}});
        return live.follow(std::array{PointerInput{"chart", Move, point}}).tooltip;
    }
};

TEST_F(LiveChartsTest, SeparateChartsShareASelectionOnlyIfTheyHaveItsFields) {
    LiveCharts live(
        {{"first", cellsOf("kind")}, {"related", cellsOf("kind")}, {"unrelated", cellsOf("town")}});
    const Vec2 cell{100, 100};
    const std::array click{PointerInput{"first", Press, cell}, PointerInput{"first", Click, cell}};
    EXPECT_THAT(live.follow(click).redrawn.keys(), ElementsAre("first", "related"));
    EXPECT_THAT(live.follow(std::array{PointerInput{"first", DoubleClick, cell}}).redrawn.keys(),
                ElementsAre("first", "related"));
}

TEST_F(LiveChartsTest, AMarkIsPickedByItsShapeAndNotByItsBox) {
    const QJsonObject donut = barsWith(R"({"mark": {"type": "arc", "innerRadius": 80},
        "encoding": {"theta": {"field": "v", "type": "quantitative"}, "tooltip": {"field": "k"}, "detail": {"field": "k"}}})");
    EXPECT_THAT(tooltipAt(donut, {90, 150}), ElementsAre(TooltipRow{"", "cat"}));
    EXPECT_THAT(tooltipAt(donut, {220, 40}), ElementsAre(TooltipRow{"", "ant"}));
    EXPECT_THAT(tooltipAt(donut, {180, 150}), IsEmpty());
    EXPECT_THAT(tooltipAt(donut, {65, 15}), IsEmpty());
}

} // namespace
} // namespace inlay::test
