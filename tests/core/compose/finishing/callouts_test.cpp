#include "core/compose/finishing/callouts.h"

#include "core/document/document_file.h"
#include "core/document/edits.h"
#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/media/chart/datum.h"
#include "tests/core/compose/poster_fixture.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class Callouts : public PosterFixture {
protected:
    static QByteArray labels(int count, const QByteArray& anchor = "disc") {
        QByteArray json;
        for (int i = 0; i < count; ++i) {
            const Vec2 point = Vec2{0.5, 0.5} + rotated({0.3, 0}, 20 + 360.0 * i / count);
            json +=
                QString(
                    R"(, {"id": "c%1", "text": "Label number %1 of this figure", "fontSize": 13, "leader": true,
                                  "anchor": "%2", "anchorPoint": [%3, %4]})")
                    .arg(i)
                    .arg(anchor)
                    .arg(point.x)
                    .arg(point.y)
                    .toUtf8();
        }
        return json;
    }

    /// Whether the leader's dot is there.
    bool pointsAt(const QString& id, Vec2 point) const {
        Page page;
        page.size = {2, 2};
        page.append({{item(id, Item::Role::Leader)}}, Transform::translation(Vec2{1, 1} - point));
        return renderPage(page, 1).pixelColor(1, 1) == field::leaderColor.read({});
    }

    Vec2 pointOf(const QString& id) {
        return Transform({1, 1}, item(node(id).get(field::anchor)).pose)
            .map(node(id).get(field::anchorPoint));
    }
};

TEST_F(Callouts, PlaceThemselvesInEveryLayoutAndOnEveryDevice) {
    for (const QByteArray layout :
         {R"("layout": "grid")", R"("layout": "content")", R"("layout": "content", "fit": "fill")",
          R"("layout": "pack", "fill": 0.1)", R"("layout": "free")"}) {
        const QByteArray frame = layout.contains("free") ? R"(, "frame": [280, 180, 340, 340])" : "";
        open("{" + layout + R"(, "children": [{"id": "disc", "source": "disc.svg")" + frame + "}" +
             labels(6) + "]}");
        for (const char* device : {"", "phone"}) {
            SCOPED_TRACE(layout.toStdString() + device);
            const Page& page = run(device);
            EXPECT_EQ(faults(), "");
            const Box disc = item("disc").pose.box;
            for (int i = 0; i < 6; ++i) {
                const QString id = QString("c%1").arg(i);
                const Box label = extentOf(item(id));
                const Vec2 nearest{std::clamp(disc.centre().x, label.x, label.right()),
                                   std::clamp(disc.centre().y, label.y, label.bottom())};
                EXPECT_GT(length(nearest - disc.centre()), disc.w / 2);
                EXPECT_TRUE(holds(Box::of(page.size), label));
                EXPECT_TRUE(pointsAt(id, pointOf(id)));
            }
        }
    }
}

TEST_F(Callouts, FollowTheirPictureAndOpenAgainWhereTheyWere) {
    open(
        R"({"layout": "free", "children": [{"id": "disc", "source": "disc.svg", "frame": [250, 200, 300, 300]})" +
        labels(5) + "]}");
    node("c0").set(field::labelOffset, {200, 150});
    node("disc").set(field::frame, {300, 150, 300, 300});
    run();
    EXPECT_LT(length(item("c0").pose.box.centre() - pointOf("c0") - Vec2{200, 150}), 1e-6);
    const Frame reopened = composeAfresh(
        loadDocument(scratch.write("a.inlay", savedBytesOf(document, scratch.path("a.inlay")))));
    for (const char* id : {"c0", "c1", "c2", "c3", "c4"}) {
        EXPECT_TRUE(pointsAt(id, pointOf(id)));
        EXPECT_LT(length(boxOf(reopened, id).origin() - item(id).pose.box.origin()), 0.01);
    }
}

TEST_F(Callouts, APinnedOrFramedLabelKeepsItsLeader) {
    open(
        R"({"layout": "content", "children": [{"id": "disc", "source": "disc.svg", "frame": [250, 200, 300, 300], "locked": true})" +
        labels(1) + "]}");
    node("c0").set(field::frame, {700, 20, 150, 50});
    node("c0").set(field::pin, {0.85, 0.1});
    run();
    EXPECT_TRUE(pointsAt("c0", pointOf("c0")));
    node("c0").remove(field::pin);
    document.root.set(field::layout, Layout::Free);
    run();
    EXPECT_EQ(item("c0").pose.box, (Box{700, 20, 150, 50}));
    EXPECT_TRUE(pointsAt("c0", pointOf("c0")));
}

TEST_F(Callouts, APointOffTheInkOrAMissingAnchorIsReported) {
    open(R"({"children": [{"id": "disc", "source": "disc.svg"})" + labels(2) + "]}");
    node("c0").set(field::anchorPoint, {0.02, 0.02});
    node("c1").set(field::anchor, "gone");
    run();
    EXPECT_THAT(faults(), testing::HasSubstr(R"("c0" points at nothing)"));
    EXPECT_THAT(faults(), testing::HasSubstr(R"("c1" cannot be anchored)"));
    EXPECT_FALSE(item("c1").pose.box.empty());
}

TEST_F(Callouts, HideAndGoWithTheirFigure) {
    open(R"({"children": [{"text": "Title"}, {"id": "disc", "source": "disc.svg", "hidden": true})" +
         labels(2) + "]}");
    EXPECT_EQ(frame.scene.pages[0].items.size(), 1U);
    removeNodes(document.root, {"disc"});
    EXPECT_EQ(document.root.children.size(), 1U);
}

TEST_F(Callouts, FollowACellWhenTheDataChange) {
    for (const char* table : {"name,size\nA,9\nB,3\nC,1\n", "name,size\nA,1\nB,30\nC,9\n"}) {
        const QByteArray file = QByteArray::number(qstrlen(table)) + ".csv";
        scratch.write(file, table);
        open(R"({"children": [{"id": "map", "layout": "treemap", "table": ")" + file + R"("},
            {"id": "c", "text": "Here", "leader": true, "anchor": "map", "anchorPart": "map/B", "anchorPoint": [0.5, 0.5]}]})");
        EXPECT_EQ(faults(), "");
        EXPECT_TRUE(pointsAt("c", leavesIn(frame).value("map/B").box.centre()));
    }
}

TEST_F(Callouts, AMarkThatIsPickedIsKnownByItsNameAndNotItsAmount) {
    open(R"({"children": [{"id": "chart", "source": {"mark": "bar",
        "data": {"values": [{"n": 5.5, "who": "O'Neil \"A\""}, {"n": 9, "who": "B"}]},
        "encoding": {"x": {"field": "who"}, "y": {"field": "n", "type": "quantitative"}}}}]})");
    const Drawing& chart = *item("chart").drawing;
    const Vec2 bar = locateDatum(chart, "datum.n == 5.5").value_or(Vec2{});
    const QString picked = datumAt(chart, bar + Vec2{30, 40});
    EXPECT_EQ(picked, R"(datum["who"] == "O'Neil \"A\"")");
    EXPECT_EQ(locateDatum(chart, picked), bar);
    EXPECT_EQ(datumAt(chart, {bar.x, 20}), "");
}

} // namespace
} // namespace inlay::test
