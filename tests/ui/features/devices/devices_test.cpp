#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/format.h"
#include "core/support/json.h"
#include "tests/ui/editor_test.h"
#include "ui/features/devices/previews.h"
#include "ui/features/devices/screen.h"

#include <QTabBar>

namespace inlay::test {
namespace {

class Devices : public EditorTest {
protected:
    Devices() {
        openPage({1400, 1100}, R"({"gap": 12, "padding": 12, "children": [
            {"id": "title", "text": "Quarterly sales", "fontSize": 40, "weight": 0.3},
            {"flow": "horizontal", "gap": 12, "children": [{"placeholder": "map"}, {"placeholder": "line"}]},
            {"flow": "horizontal", "gap": 12, "children": [
                {"placeholder": "arc"}, {"placeholder": "table"}, {"placeholder": "area"}]},
            {"flow": "horizontal", "gap": 12, "children": [
                {"placeholder": "bar"}, {"placeholder": "point"}, {"placeholder": "other", "weight": 2}]}]})");
        press("Ctrl+Shift+M");
        rest();
    }

    ui::Previews& previews() const { return ui::Previews::of(session()); }
    ui::DeviceScreen& phone() const { return control<ui::DeviceScreen>("Preview of Phone"); }
    const DevicePlan& plan(const QString& device = "phone") const {
        return *previews().frameOf(device)->plan;
    }
    Device saved() const { return findDevice(document(), "phone").value(); }

    void rest() const {
        settle();
        waitUntil([this] { return previews().settled(); }, "the previews");
        settle();
    }

    Box onPhone(const QString& id) const {
        return std::ranges::find(phone().strip().cells(), id, &DeviceCell::id)->box;
    }
    QPoint at(Vec2 point) const { return phone().viewport().toView(point).toPoint(); }

    void dragOnPhone(QPoint from, QPoint to) const {
        dragOn(phone(), from, to);
        rest();
    }
};

} // namespace

TEST_F(Devices, OpenOnAPhoneAndATabletInOneStep) {
    EXPECT_TRUE(shows("Preview of Tablet"));
    EXPECT_EQ(phone().strip().cells().size(), 9);
    EXPECT_EQ(phone().strip().contents().items.size(), 9);
    waitUntil([this] { return shows("Option 2") && phone().atRest(); }, "the alternatives");
    keepPicture("devices");
    command("Ctrl+Z");
    EXPECT_FALSE(shows("Preview of Phone"));
    EXPECT_TRUE(session().history().isClean());
}

TEST_F(Devices, ASelectionShowsEverywhereAndTurnsToItsPage) {
    clickOn(phone(), at(onPhone("map").centre()));
    EXPECT_EQ(session().selection(), QStringList{"map"});
    ASSERT_FALSE(phone().shownBox().contains(onPhone("other").centre()));
    click(boxOf("other").centre());
    EXPECT_TRUE(phone().shownBox().contains(onPhone("other").centre()));
    keepPicture("devices-selection");
}

TEST_F(Devices, DraggingTheDevicesEdgeIsOneStep) {
    const QPoint grip = at({390, 400}) + QPoint(8, 0);
    const double zoom = phone().viewport().zoom;
    dragOnPhone(grip, grip + QPoint(40, 0));
    EXPECT_NEAR(saved().size().w, 390 + 40 / zoom, 2);
    EXPECT_EQ(plan().size, saved().size());
    press("Ctrl+Z");
    rest();
    EXPECT_EQ(plan().size, (Size{390, 844}));
}

TEST_F(Devices, AnEdgeMovesItsNeighboursAndIsSaved) {
    const retarget::Pages before = plan().pages;
    const Box title = onPhone("title");
    const Box map = onPhone("map");
    const QPoint edge = at({title.centre().x, (title.bottom() + map.y) / 2});
    dragOnPhone(edge, edge + QPoint(0, 12));
    EXPECT_GT(onPhone("title").h, title.h + 10);
    EXPECT_EQ(onPhone("map").y - map.y, onPhone("title").h - title.h);
    EXPECT_EQ(onPhone("map").bottom(), map.bottom());
    const retarget::Pages after = plan().pages;

    press("Ctrl+Z");
    rest();
    EXPECT_EQ(plan().pages, before);
    press("Ctrl+Shift+Z");
    command("Ctrl+S");
    rest();
    restart();
    open(scratch.path("poster.inlay"));
    rest();
    EXPECT_EQ(plan().pages, after);
}

TEST_F(Devices, AViewCanBeDraggedOntoAnotherOrToAnotherPage) {
    dragOnPhone(at(onPhone("line").centre()), at(onPhone("map").centre()));
    EXPECT_EQ(phone().strip().cells().at(1).id, "line");

    const QTabBar& tabs = *phone().findChild<QTabBar*>();
    // In mid-drag the tabs make room for one more, so the second moves half a tab to the left.
    dragOnPhone(at(onPhone("title").centre()), tabs.pos() + tabs.tabRect(1).topLeft() + QPoint(0, 8));
    EXPECT_EQ(plan().cellsOn(1).back().id, "title");

    waitUntil([this] { return shows("Auto"); }, "the alternatives");
    clickButton("Auto");
    rest();
    EXPECT_EQ(phone().strip().cells().front().id, "title");
    EXPECT_TRUE(saved().arrangedPages().empty());
}

TEST_F(Devices, AnAlternativeOrABaselineIsOneClickAway) {
    const retarget::Pages before = plan().pages;
    waitUntil([this] { return shows("Option 2"); }, "the alternatives");
    clickButton("Option 2");
    rest();
    EXPECT_NE(plan().pages, before);
    EXPECT_TRUE(control<QAbstractButton>("Option 2").isChecked());
    clickButton("Baselines");
    clickButton("Scroll");
    rest();
    EXPECT_EQ(plan().method, RetargetMethod::Scroll);
    EXPECT_GT(phone().strip().screens().size(), 2);
}

TEST_F(Devices, AWeightActsOnTheActiveDeviceOnly) {
    const std::size_t pages = plan().pages.size();
    clickButton("Weights and costs");
    enter("Space", "40");
    rest();
    EXPECT_EQ(plan().problem.weights.space, 40);
    EXPECT_LT(plan().pages.size(), pages);
    EXPECT_EQ(plan("tablet").problem.weights.space, 1);
    keepPicture("devices-weights");
}

TEST_F(Devices, AnOverrideHoldsOnItsDeviceUntilItFollowsTheDesktopAgain) {
    click(boxOf("map").centre());
    clickButton("Leave out");
    rest();
    EXPECT_FALSE(plan().ids.contains("map"));
    EXPECT_TRUE(plan("tablet").ids.contains("map"));
    EXPECT_FALSE(node("map").get(field::hidden));
    clickButton("Follow the Desktop");
    rest();
    EXPECT_TRUE(plan().ids.contains("map"));
}

TEST_F(Devices, ViewsCanBeKeptTogetherOrOnEveryPage) {
    click(boxOf("title").centre());
    clickButton("On all devices");
    clickButton("On every page");
    click(boxOf("map").centre());
    click(boxOf("other").centre(), Qt::ShiftModifier);
    clickButton("On one page");
    rest();
    const ui::PageStrip& strip = phone().strip();
    EXPECT_EQ(strip.pageAt(onPhone("map").centre()), strip.pageAt(onPhone("other").centre()));
    EXPECT_EQ(std::ranges::count(strip.cells(), "title", &DeviceCell::id), strip.pageCount());
    clickButton("Pages side by side");
    EXPECT_TRUE(phone().shownBox().contains(strip.cells().back().box.centre()));
    waitUntil([this] { return phone().atRest(); }, "the pages");
    keepPicture("devices-side-by-side");
}

TEST_F(Devices, ChartsAnswerThePointerInPreviewMode) {
    session().edit("Use a chart", [](Document& document) {
        Node& map = *findNode(document.root, "map");
        map.remove(field::placeholder);
        map.setRaw(field::source, parseJsonObject(R"({"data": {"values": [{"n": 7}]}, "mark": "rect",
            "encoding": {"tooltip": {"field": "n"}}})",
                                                  "chart"));
    });
    rest();
    command("F5");
    clickOn(phone(), at(onPhone("map").centre()));
    waitUntil([this] { return !phone().live().tooltip().empty(); }, "a tooltip");
    EXPECT_TRUE(session().selection().isEmpty());
}

TEST_F(Devices, ATinyDeviceSaysSoAndATurnedOneIsLaidOutAgain) {
    enter("Device width", "100");
    rest();
    EXPECT_THAT(control<QAbstractButton>("Problems on this device").accessibleDescription().toStdString(),
                testing::HasSubstr("too small"));
    enter("Device width", "390");
    clickButton("Turn device");
    rest();
    EXPECT_EQ(plan().size, (Size{844, 390}));
    EXPECT_FALSE(shows("Problems on this device"));
}

} // namespace inlay::test
