#include "core/document/fields/common.h"
#include "core/document/fields/pack.h"
#include "tests/support/plates.h"
#include "tests/ui/editor_test.h"
#include "ui/features/packing/plates.h"

#include "core/document/fields/table.h"
#include <QLabel>
#include <QListWidget>

namespace inlay::test {
namespace {

class Packing : public EditorTest {
protected:
    /// Forty pictures and a table, whose "age" and "mass" agree on the pictures that tests pin.
    void SetUp() override {
        QByteArray csv = "id,age,mass\n";
        QStringList children;
        for (int i = 0; i < ids.size(); ++i) {
            csv += QString("p%1,%1,%2\n").arg(i).arg(i % 13 == 0 ? i : 39 - i).toUtf8();
            children << QString(R"({"source": "art/p%1.svg"})").arg(i);
        }
        scratch.write("figures.csv", csv);
        openPage({900, 700}, R"({"id": "plate", "layout": "pack", "table": "figures.csv", "children": [)" +
                                 children.join(',').toUtf8() + "]}");
    }

    Vec2 centreOf(const QString& id) const { return boxOf(id).centre(); }
    packing::Summary summary() const { return ui::summaryOf(session(), "plate"); }
    QString orderInWords() const { return packing::inWords(summary().order); }

    void pinDownThePage(const QStringList& pinned) const {
        for (const QString& id : pinned) {
            const int age = id.mid(1).toInt();
            drag(centreOf(id), {std::array{300.0, 700.0, 180.0, 560.0}[age / 13], 80 + age * 14.0});
        }
    }

    QStringList ids = plates::writePictures(scratch, "art", 40);
};

TEST_F(Packing, InfersTheOrderWhileTheThirdElementIsStillBeingDragged) {
    pinDownThePage({"p0", "p39"});
    EXPECT_TRUE(node("p0").has(field::pin));
    EXPECT_EQ(control<QLabel>("Order in words").text(), "Drag 1 more to show an order");

    mouseDown(centreOf("p13"));
    mouseMove({690, 250});
    mouseMove({700, 262});
    waitUntil([&] { return orderInWords().contains("top to bottom"); }, "a rule in mid-drag");
    mouseUp({700, 262});
    settle();
    EXPECT_THAT(control<QLabel>("Order in words").text().toStdString(), testing::HasSubstr("top to bottom"));
    EXPECT_LT(length(centreOf("p13") - Vec2{700, 262}), 2);

    command("Ctrl+Z");
    EXPECT_EQ(orderInWords(), "similarity");
}

TEST_F(Packing, OffersTheRunnerUpAsAThumbnailThatChoosesIt) {
    pinDownThePage({"p0", "p39", "p13", "p26"});
    const bool byAge = orderInWords() == "age, top to bottom";
    const QString other = byAge ? "mass, top to bottom" : "age, top to bottom";
    const auto* thumbnail = control<QAbstractButton>("or " + other + "?").findChild<QLabel*>();
    waitUntil([&] { return !thumbnail->pixmap().isNull(); }, "the thumbnail");
    keepPicture("pack-runners-up");

    clickButton("or " + other + "?");
    settle();
    EXPECT_EQ(orderInWords(), other);
    EXPECT_EQ(centreOf("p3").y > centreOf("p36").y, byAge);

    clickButton("Follow the Pins");
    settle();
    EXPECT_NE(orderInWords(), other);
}

TEST_F(Packing, CaptionsAndClustersComeFromTheInspector) {
    QByteArray csv = "id,name,home\n";
    for (int i = 0; i < ids.size(); ++i)
        csv += QString("p%1,Bird %1,%2\n").arg(i).arg(i % 2 ? "Shore" : "Town").toUtf8();
    session().editNodes("Table", {"plate"},
                        [&](Node& plate) { plate.set(field::table, scratch.write("homes.csv", csv)); });
    settle();
    for (const auto& [name, option] : {std::pair("Captions", "From name"), {"Cluster by", "home"}}) {
        choose(name, option);
        settle();
    }
    EXPECT_LT(centreOf("p0").x, centreOf("p1").x);
    control<QListWidget>("Order of clusters").model()->moveRow({}, 1, {}, 0);
    waitUntil([&] { return node("plate").has(field::clusterOrder); }, "the new order");
    settle();
    EXPECT_GT(centreOf("p0").x, centreOf("p1").x);

    const auto& items = session().page().items;
    const Item caption = *std::ranges::find(items, Item::Role::Caption, &Item::role);
    click(caption.pose.box.centre());
    EXPECT_EQ(session().selection(), QStringList{caption.id});
    keepPicture("pack-clusters");
}

TEST_F(Packing, TakesAnOrderAndAContainerFromTheInspector) {
    for (const auto& [name, option] :
         {std::pair("Order by", "Age"), {"Running", "Centre to edge"}, {"Then by", "Hue"}}) {
        choose(name, option);
        settle();
    }
    EXPECT_EQ(node("plate").get(field::order), (QStringList{"age:outward", "hue:clockwise"}));
    EXPECT_LT(length(centreOf("p0") - Vec2{450, 350}), 200);

    clickButton("Oval");
    settle();
    for (const QString& id : ids)
        EXPECT_LT(length(Box{0, 0, 900, 700}.shareAt(centreOf(id)) - Vec2{0.5, 0.5}), 0.48);
    enter("Fill", "30");
    settle();
    EXPECT_NEAR(summary().fill, 0.3, 0.001);
    keepPicture("pack-radial");
}

} // namespace
} // namespace inlay::test
