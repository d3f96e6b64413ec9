#include "core/document/fields/leaf.h"
#include "core/document/fields/tailoring.h"
#include "tests/core/media/chart/chart_texts.h"
#include "tests/core/media/chart/dashboard.h"
#include "tests/ui/editor_test.h"
#include "ui/features/charts/code_edit.h"
#include "ui/features/charts/live_page.h"
#include "ui/features/charts/spec_pane.h"

#include <QListWidget>

namespace inlay::test {
namespace {

using testing::Contains;
using testing::ElementsAre;

constexpr auto pointsSpec = R"({
  "title": "Spots",
  "data": {"values": [{"a": 1, "b": 2}]},
  "encoding": {"x": {"field": "a", "type": "quantitative"}},
  "mark": "point"})";

class ChartEditingTest : public EditorTest {
protected:
    void openChart(const QByteArray& spec) {
        scratch.write("chart.vl.json", spec);
        openPage({700, 500}, R"({"children": [{"id": "chart", "source": "chart.vl.json"}]})");
        click({350, 200});
    }

    QStringList wordsIn(const QString& id) const { return wordsOf(*session().page().findLeaf(id)->drawing); }

    void awaitDraft() const {
        waitUntil([this] { return !window().findChild<ui::SpecPane*>()->busy(); }, "the draft's check");
        settle();
    }

    /// Replaces the last `count` characters.
    void retypeEnd(int count, const QString& text) const {
        press("Ctrl+End");
        for (int i = 0; i < count; ++i)
            press("Backspace");
        type(text);
        awaitDraft();
    }

    QString firstRemark() const {
        return control<QListWidget>("Faults in the specification").item(0)->text();
    }
};

TEST_F(ChartEditingTest, InPreviewChartsShowTooltipsAndFilterEachOther) {
    openChart(linkedDashboard());
    chooseFromMenu("charts.split");
    settle();
    const Document before = document();
    press("F5");

    const auto& live = *canvas().findChild<ui::LivePage*>();
    const auto total = [&] {
        waitUntil([&] { return !live.busy(); }, "the charts' answer");
        return wordsOf(*live.page().findLeaf("total")->drawing);
    };
    const Vec2 bee = boxOf("kinds").centre();
    mouseMove(bee);
    EXPECT_THAT(total(), ElementsAre("123"));
    EXPECT_THAT(live.tooltip(), ElementsAre(TooltipRow{"kind", "bee"}));
    drag(boxOf("days").pointAt({0.1, 0.3}), boxOf("days").pointAt({0.9, 0.3}));
    EXPECT_THAT(total(), ElementsAre("23"));
    click(bee);
    EXPECT_THAT(total(), ElementsAre("20"));
    settle();
    keepPicture("chart-preview");
    EXPECT_TRUE(session().selection().isEmpty());
    EXPECT_EQ(document(), before);

    command("F5");
    click(bee);
    EXPECT_THAT(session().selection(), ElementsAre("kinds"));
}

TEST_F(ChartEditingTest, ASpecificationIsPreviewedAsItIsTypedAndItsFaultsHaveLines) {
    openChart(pointsSpec);
    press("Ctrl+J");
    awaitDraft();
    EXPECT_FALSE(node("chart").has(field::chartSpec));

    retypeEnd(3, R"(ty"})");
    EXPECT_TRUE(firstRemark().startsWith(R"(Line 5: unknown mark "pointy")"));
    keepPicture("chart-specification");
    retypeEnd(3, "");
    EXPECT_EQ(control<ui::CodeEdit>("Specification").extraSelections().value(0).cursor.blockNumber(), 4);
    EXPECT_THAT(firstRemark().toStdString(), testing::HasSubstr("not valid JSON"));
    EXPECT_FALSE(node("chart").has(field::chartSpec));

    retypeEnd(0, R"(", "title": "Dots"})");
    EXPECT_FALSE(shows("Faults in the specification"));
    EXPECT_THAT(wordsIn("chart"), Contains("Dots"));

    clickButton("Done");
    command("Ctrl+Z");
    EXPECT_THAT(wordsIn("chart"), Contains("Spots"));
    command("Ctrl+Shift+Z");
    clickButton("Revert to File");
    settle();
    EXPECT_THAT(wordsIn("chart"), Contains("Spots"));
}

TEST_F(ChartEditingTest, TheInspectorOverridesTitleAndLabels) {
    openChart(pointsSpec);
    enter("Title", "Mine");
    choose("Label angle", "-45°");
    settle();
    const DrawingPtr chart = session().page().findLeaf("chart")->drawing;
    EXPECT_THAT(wordsOf(*chart, "title-text"), ElementsAre("Mine"));
    EXPECT_NEAR(textOf(*chart, wordsOf(*chart, "axis-label").front()).angle, -45, 0.1);

    choose("Label angle", "Automatic");
    clickButton("Show title");
    settle();
    EXPECT_FALSE(node("chart").has(field::labelAngle));
    EXPECT_THAT(wordsOf(*session().page().findLeaf("chart")->drawing, "title-text"), testing::IsEmpty());
}

TEST(SpecRemarks, PointToTheLineThatHoldsWhatTheyName) {
    const QString text = "{\n\"data\": {\"url\": \"gone.csv\"},\n\"transform\": [{\"filter\": \"datum.a "
                         ">\"},\n{\"filter\": \"limit\"}]}";
    EXPECT_EQ(ui::locateRemark("gone.csv: there is no such data file", text).line, 2);
    EXPECT_EQ(ui::locateRemark("Expression parse error: datum.a >", text).line, 3);
    EXPECT_EQ(ui::locateRemark(R"(Unrecognized signal name: "limit")", text).line, 4);
    EXPECT_EQ(ui::locateRemark("the chart takes more than 10 s to draw", text).line, 0);
}

} // namespace
} // namespace inlay::test
