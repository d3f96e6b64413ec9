#include "core/compose/tailoring/tailoring.h"

#include "core/document/fields/tailoring.h"
#include "tests/core/media/chart/chart_fixture.h"
#include "tests/core/media/chart/chart_texts.h"

#include <gmock/gmock.h>

#include <random>

namespace inlay::test {
namespace {

using testing::Contains;
using testing::IsEmpty;

constexpr double phoneScale = 0.5;

QJsonObject barsOf(const QStringList& categories, const QByteArray& changes = "{}") {
    QJsonArray rows;
    for (const QString& category : categories)
        rows.append(QJsonObject{{"k", category}, {"v", rows.size() + 1}});
    QJsonObject spec = barsWith(changes);
    spec["data"] = QJsonObject{{"values", rows}};
    return spec;
}

QStringList numbered(const QString& pattern, int count) {
    QStringList names;
    for (int i = 1; i <= count; ++i)
        names << pattern.arg(i);
    return names;
}

/// Two lines that both rise or both fall, and so leave two corners empty.
QJsonObject linesGoing(int slope) {
    QJsonObject spec = jsonOf(R"({"mark": "line", "encoding": {"x": {"field": "x", "type": "quantitative"},
        "y": {"field": "y", "type": "quantitative"}, "color": {"field": "k"}}})");
    QJsonArray rows;
    for (const int x : {0, 10}) {
        rows.append(QJsonObject{{"k", "one"}, {"x", x}, {"y", 5 + slope * (x - 5)}});
        rows.append(QJsonObject{{"k", "two"}, {"x", x}, {"y", 5 + slope * (x - 5) * 0.9}});
    }
    spec["data"] = QJsonObject{{"values", rows}};
    return spec;
}

Node chartNode(const QJsonObject& spec) {
    Node node;
    node.id = "chart";
    node.setRaw(field::source, spec);
    return node;
}

/// What keeps a chart from being read: small, colliding or cut text.
std::vector<std::string> flawsOf(const Drawing& chart) {
    std::vector<std::string> flaws;
    const std::vector<ChartText> texts = textsOf(chart);
    for (const ChartText& line : texts) {
        const std::string name = line.text.toStdString();
        if (line.size < 11.99)
            flaws.push_back("small: " + name);
        if (line.text.endsWith(u'…') ||
            !QRectF(-1, -1, chart.size().w + 2, chart.size().h + 2).contains(line.outline.boundingRect()))
            flaws.push_back("cut: " + name);
        for (const ChartText* other = texts.data(); other != &line; ++other) {
            if (line.outline.intersects(other->outline))
                flaws.push_back("collide: " + name + ", " + other->text.toStdString());
        }
    }
    return flaws;
}

class TailoringTest : public testing::Test {
protected:
    static MediaLibrary& media() {
        static MediaLibrary shared;
        return shared;
    }

    Fragment place(const Node& view, Size box) { return makeArranger(view, box, context)->fragment(); }

    DrawingPtr onPhone(const QJsonObject& spec, Size box, bool transposed = false) {
        const Fragment fragment = place(tailored(chartNode(spec), phoneScale, transposed), box);
        for (const Problem& problem : fragment.problems)
            ADD_FAILURE() << problem.message.toStdString();
        EXPECT_THAT(flawsOf(*fragment.items.front().drawing), IsEmpty());
        return fragment.items.front().drawing;
    }

    ViewTraits traits(const QJsonObject& spec) {
        return traitsOf(tailored(chartNode(spec), phoneScale), context);
    }

    Document document = blankDocument();
    ComposeOptions options;
    Sources sources{media().files, document};
    Context context{document, options, media(), sources};
};

TEST_F(TailoringTest, EachRoleHasOneSizeWhateverTheChartsSay) {
    const DrawingPtr tiny = onPhone(
        barsWith(R"({"title": {"text": "Title", "fontSize": 7}, "config": {"axis": {"labelFontSize": 6}}})"),
        {300, 200});
    const DrawingPtr huge = onPhone(
        barsWith(
            R"({"title": "Title", "config": {"title": {"fontSize": 40}, "axisX": {"labelFontSize": 30}}})"),
        {360, 300});
    EXPECT_EQ(textOf(*tiny, "ant").size, 12);
    EXPECT_EQ(textOf(*huge, "ant").size, 12);
    EXPECT_EQ(textOf(*tiny, "Title").size, textOf(*huge, "Title").size);
    EXPECT_GT(textOf(*tiny, "Title").size, 12);
}

TEST_F(TailoringTest, CrowdedLabelsWrapThenTurnBy45ThenBy90) {
    const QJsonObject spec = barsOf(numbered("Northern zone%1", 6));
    EXPECT_NEAR(textOf(*onPhone(spec, {800, 300}), "Northern zone1").angle, 0, 0.1);
    EXPECT_NEAR(textOf(*onPhone(spec, {440, 300}), "zone1").angle, 0, 0.1);
    EXPECT_NEAR(textOf(*onPhone(spec, {280, 300}), "Northern zone1").angle, -45, 0.1);
    EXPECT_NEAR(textOf(*onPhone(barsOf(numbered("Northern zone%1", 18)), {320, 300}), "Northern zone1").angle,
                -90, 0.1);
}

TEST_F(TailoringTest, TransposingSwapsTheAxesAndKeepsTheData) {
    const QJsonObject spec = barsWith(
        R"({"encoding": {"x": {"field": "k", "sort": "-y"}, "y": {"field": "v", "type": "quantitative"}}})");
    const DrawingPtr turned = onPhone(spec, {300, 200}, true);
    const QRectF tallest = textOf(*turned, "cat").outline.boundingRect();
    const QRectF shortest = textOf(*turned, "ant").outline.boundingRect();
    EXPECT_NEAR(tallest.right(), shortest.right(), 1);
    EXPECT_LT(tallest.bottom(), shortest.top());
    EXPECT_TRUE(markupOf(*turned).contains("v: 4; k: cat"));
    EXPECT_TRUE(place(tailored(chartNode(spec), 1, true), {300, 200}).items.front().transposed);
}

TEST_F(TailoringTest, ALegendTakesAnEmptyCornerOrElseLeavesThePlot) {
    const auto legendOf = [&](const QJsonObject& spec) {
        return textOf(*onPhone(spec, {360, 260}), "one").outline.boundingRect().center();
    };
    const QPointF overRising = legendOf(linesGoing(1));
    EXPECT_LT(overRising.x(), 120);
    EXPECT_LT(overRising.y(), 80);
    EXPECT_GT(legendOf(linesGoing(-1)).x(), 280);

    QJsonObject filled = linesGoing(1);
    filled["mark"] = "area";
    filled["encoding"] = jsonOf(R"({"x": {"field": "x", "type": "quantitative"}, "color": {"field": "k"},
                                    "y": {"aggregate": "count", "stack": "normalize"}})");
    EXPECT_GT(legendOf(filled).y(), 235);
}

TEST_F(TailoringTest, APieKeepsItsTitleAndLegendCloseInATallBox) {
    const DrawingPtr pie = onPhone(barsWith(R"({"title": "Shares", "mark": "arc",
        "encoding": {"theta": {"field": "v", "type": "quantitative"}, "color": {"field": "k"}}})"),
                                   {240, 700});
    EXPECT_LT(textOf(*pie, "cat").outline.boundingRect().bottom() -
                  textOf(*pie, "Shares").outline.boundingRect().top(),
              330);
}

TEST_F(TailoringTest, FacetsWrapIntoRows) {
    const DrawingPtr chart =
        onPhone(barsOf(numbered("Panel %1", 8), R"({"mark": "point", "encoding": {"column": {"field": "k"},
        "x": {"field": "v", "type": "quantitative"}, "y": {"field": "v", "type": "quantitative"}}})"),
                {360, 480});
    EXPECT_GT(textOf(*chart, "Panel 8").outline.boundingRect().top(),
              textOf(*chart, "Panel 1").outline.boundingRect().top() + 60);
}

TEST_F(TailoringTest, ACrampedViewAsksForRoomAndWarnsIfItGetsNone) {
    const QStringList names = numbered("Row %1", 40);
    const Node view = tailored(chartNode(barsOf(names)), phoneScale, true);
    const Size wanted = roomWanted(view, {360, 200}, context);
    EXPECT_EQ(wanted.w, 360);
    EXPECT_NEAR(wanted.h, 40 * 13 + 50, 25);
    EXPECT_THAT(place(view, {360, 200}).problems, testing::SizeIs(1));
    EXPECT_THAT(wordsOf(*onPhone(barsOf(names), wanted, true)), testing::IsSupersetOf(names));
}

TEST_F(TailoringTest, AnyChartIsReadableOnceItHasTheRoomThatItAskedFor) {
    const QStringList patterns{"%1", "Item %1", "A rather long name, number %1", "Unbreakable%1"};
    const std::array<QByteArray, 3> encodings{
        R"({"title": "A title that is much too long to stand on one line of a phone's narrow screen"})",
        R"({"encoding": {"x": {"field": "k"}, "y": {"field": "v", "type": "quantitative", "title": "Something measured, in units that take long to name"}, "color": {"field": "k"}}})",
        R"({"mark": "arc", "encoding": {"theta": {"field": "v", "type": "quantitative"}, "color": {"field": "k"}}})"};
    std::mt19937 random(4);
    const auto upTo = [&](int count) { return static_cast<int>(random() % count); };
    for (int round = 0; round < 24; ++round) {
        const QStringList names = numbered(patterns[upTo(4)], 2 + upTo(14));
        const Node view =
            tailored(chartNode(barsOf(names, encodings.at(round % 3))), phoneScale, round % 2 == 1);
        Size box{200.0 + upTo(200), 120.0 + upTo(200)};
        SCOPED_TRACE(testing::Message() << "round " << round << " in " << box.w << 'x' << box.h);
        for (int asked = 0; asked < 3; ++asked)
            box = roomWanted(view, box, context);
        const Fragment fragment = place(view, box);
        EXPECT_THAT(fragment.problems, IsEmpty());
        EXPECT_THAT(flawsOf(*fragment.items.front().drawing), IsEmpty());
        const QString shown = wordsOf(*fragment.items.front().drawing).join(' ');
        for (const QString& name : names)
            EXPECT_TRUE(shown.contains(name)) << name.toStdString();
    }
}

TEST_F(TailoringTest, TraitsNameTheMarkAndWhetherItTurns) {
    const ViewTraits bars = traits(barsOf(numbered("Row %1", 30)));
    EXPECT_EQ(bars.mark, Placeholder::Bar);
    EXPECT_TRUE(bars.transposable);
    EXPECT_GT(bars.least.w, 30 * 12);
    EXPECT_GT(bars.leastTransposed.h, 30 * 12);
    EXPECT_LT(bars.leastTransposed.w, 260);

    const QByteArray lying =
        R"({"encoding": {"y": {"field": "k"}, "x": {"field": "v", "type": "quantitative"}}})";
    EXPECT_TRUE(traits(barsOf(numbered("%1", 8), lying)).transposable);
    EXPECT_FALSE(traits(barsOf(numbered("Unbreakable%1", 8), lying)).transposable);

    EXPECT_EQ(traits(linesGoing(1)).mark, Placeholder::Line);
    EXPECT_FALSE(traits(linesGoing(1)).transposable);

    const ViewTraits tile = traits(barsWith(
        R"({"mark": {"type": "text", "fontSize": 40}, "encoding": {"text": {"aggregate": "count"}}})"));
    EXPECT_EQ(tile.mark, Placeholder::Text);
    EXPECT_LT(tile.least.w, 90);
    EXPECT_EQ(traits(barsWith(R"({"mark": "nonsense"})")).least, Size());
}

TEST_F(TailoringTest, TextShrinksTowardTwelvePixelsAndAsksForItsLines) {
    Node text;
    text.set(field::text, "A heading that needs more than one line on a phone");
    text.set(field::fontSize, 44);
    const Node view = tailored(text, phoneScale);
    EXPECT_EQ(textStyleOf(view).font.size, 28);
    EXPECT_EQ(roomWanted(view, {360, 20}, context), (Size{360, 2 * 28 * 1.25}));
    text.set(field::fontSize, 8);
    EXPECT_EQ(textStyleOf(tailored(text, phoneScale)).font.size, 12);
}

TEST_F(TailoringTest, TheDesignersOverridesWinTailoredOrNot) {
    for (const bool isTailored : {false, true}) {
        Node node = chartNode(linesGoing(1));
        node.set(field::tailor, isTailored);
        node.set(field::chartTitle, "<b>Mine</b>");
        node.set(field::tickCount, 1);
        node.set(field::labelSize, 15);
        node.set(field::labelAngle, 30);
        node.set(field::legendPosition, LegendPosition::Left);
        const DrawingPtr chart = place(node, {400, 300}).items.front().drawing;
        EXPECT_THAT(wordsOf(*chart), Contains("<b>Mine</b>"));
        EXPECT_THAT(wordsOf(*chart, "axis-label"), testing::ElementsAre("0", "10", "0", "10"));
        EXPECT_NEAR(textOf(*chart, "10").size, 15, 0.01);
        EXPECT_NEAR(textOf(*chart, "10").angle, 30, 0.1);
        EXPECT_LT(textOf(*chart, "one").outline.boundingRect().right(),
                  textOf(*chart, "y").outline.boundingRect().left());

        node.set(field::legendPosition, LegendPosition::None);
        EXPECT_THAT(wordsOf(*place(node, {400, 300}).items.front().drawing, "legend-label"), IsEmpty());
    }
}

} // namespace
} // namespace inlay::test
