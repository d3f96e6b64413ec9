#include "core/compose/retarget/device_plan.h"
#include "core/compose/retarget/responsive.h"
#include "core/document/document_file.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/format.h"
#include "core/support/json.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class Retargeting : public testing::Test {
protected:
    /// With a phone that has those further fields.
    void open(const QByteArray& root, const QByteArray& fields = "{}") {
        document = documentOf(scratch, {1400, 900}, root);
        Device phone(parseJsonObject(fields, "fields"));
        phone.set(field::deviceId, "phone");
        if (!phone.json().contains("width"))
            phone.setSize({390, 844});
        putDevice(document, phone);
    }

    Frame onPhone() { return compose(document, media, {.device = "phone"}); }

    static QByteArray rowsOfViews(int rows, const QByteArray& first = {}) {
        QByteArrayList children;
        if (!first.isEmpty())
            children << first;
        for (int row = 0; row < rows; ++row)
            children
                << R"({"flow": "horizontal", "children": [{"placeholder": "line"}, {"placeholder": "map"}, {"placeholder": "arc"}]})";
        return R"({"children": [)" + children.join(',') + "]}";
    }

    static std::vector<Item> itemsOf(const Frame& frame, const QString& id = {}) {
        std::vector<Item> items;
        for (const Page& page : frame.scene.pages)
            std::ranges::copy_if(page.items, std::back_inserter(items),
                                 [&](const Item& item) { return id.isEmpty() || item.id == id; });
        return items;
    }

    static std::string faultsOf(const Frame& frame) {
        std::string faults;
        for (const Problem& problem : frame.scene.problems)
            faults += problem.severity == Problem::Severity::Note ? "" : problem.message.toStdString();
        return faults;
    }

    Scratch scratch;
    MediaLibrary media;
    Document document;
};

} // namespace

TEST_F(Retargeting, GridsDissolveAndHiddenViewsStayHidden) {
    open(R"({"flow": "horizontal", "children": [
        {"children": [{"id": "a", "placeholder": "bar"}, {"id": "b", "placeholder": "line"}, {"children": []}]},
        {"placeholder": "map", "hidden": true}, {"placeholder": "arc", "weight": 0},
        {"id": "pair", "together": true, "children": [{"placeholder": "area"}, {"placeholder": "area"}]},
        {"id": "number", "children": [{"text": "42", "fontSize": 60}, {"text": "answers"}]}]})");
    const Frame frame = onPhone();
    EXPECT_EQ(frame.plan->ids, (QStringList{"a", "b", "pair", "number"}));
    EXPECT_EQ(itemsOf(frame).size(), 6);
    EXPECT_EQ(frame.scene.pages[0].size, (Size{390, 844}));
    EXPECT_EQ(faultsOf(frame), "");
}

TEST_F(Retargeting, PicturesKeepTheirProportionsAndTextGetsItsLines) {
    scratch.write("square.svg", svgOf(R"(<rect width="100" height="100"/>)"));
    open(R"({"children": [{"id": "story", "fontSize": 18, "text": ")" +
         QByteArray("many words ").repeated(30) +
         R"("}, {"source": "square.svg"}, {"placeholder": "line"}]})");
    const Frame frame = onPhone();
    const Box picture = itemsOf(frame, "square").at(0).pose.box;
    EXPECT_NEAR(picture.w, picture.h, 1e-9);
    const Item story = itemsOf(frame, "story").at(0);
    EXPECT_LE(extentOf(story).h, story.pose.box.h + 1);
    EXPECT_GT(extentOf(story).h, 0.7 * story.pose.box.h);
}

TEST_F(Retargeting, AHeadingSpansThePageAboveItsViews) {
    open(rowsOfViews(2, R"({"id": "heading", "text": "Rates in six industries", "weight": 0.2})"));
    const Frame frame = onPhone();
    const std::vector<DeviceCell> cells = frame.plan->cellsOn(0);
    ASSERT_GT(cells.size(), 1);
    EXPECT_EQ(cells.front().id, "heading");
    EXPECT_EQ(cells.front().box, (Box{16, 16, 358, 40}));
}

TEST_F(Retargeting, ANestedLayoutIsOneViewThatIsLaidOutAgain) {
    scratch.write("disc.svg", svgOf(R"(<circle cx="50" cy="50" r="50"/>)"));
    open(R"({"flow": "horizontal", "children": [{"placeholder": "line"},
        {"id": "figure", "layout": "content", "children": [
            {"id": "one", "source": "disc.svg", "frame": [0, 0, 300, 300]},
            {"id": "two", "source": "disc.svg", "frame": [400, 600, 300, 300]}]}]})");
    const Frame frame = onPhone();
    EXPECT_EQ(frame.plan->ids, (QStringList{"line", "figure"}));
    const Box box = frame.results[resultKeyOf("phone")].poses["figure"].box;
    EXPECT_EQ(frame.results[resultKeyOf("phone") + "figure"].size, box.size());
    for (const char* id : {"one", "two"})
        EXPECT_TRUE(box.contains(itemsOf(frame, id).at(0).pose.box.centre()));
}

TEST_F(Retargeting, AContentLayoutShrinksItsMarginOrIsTakenApart) {
    scratch.write("disc.svg", svgOf(R"(<circle cx="50" cy="50" r="50"/>)"));
    const QByteArray root =
        R"({"children": [{"id": "figure", "layout": "content", "margin": 500, "children": [
        {"id": "one", "source": "disc.svg", "frame": [0, 0, 400, 900]},
        {"id": "two", "source": "disc.svg", "frame": [1000, 0, 400, 900]}]}]})";
    open(root, R"({"width": 390, "height": 300})");
    EXPECT_EQ(faultsOf(onPhone()), "");
    open(root, R"({"views": {"figure": {"together": false}}})");
    EXPECT_EQ(onPhone().plan->ids, (QStringList{"one", "two"}));
}

TEST_F(Retargeting, ADesktopEditReachesADeviceUnlessItOverridesTheField) {
    open(rowsOfViews(1), R"({"views": {"map": {"name": "Own"}, "arc": {"hidden": true}}})");
    for (const char* id : {"line", "map"})
        findNode(document.root, id)->set(field::name, "Shared");
    const Frame frame = onPhone();
    EXPECT_EQ(itemsOf(frame, "line").at(0).name, "Shared");
    EXPECT_EQ(itemsOf(frame, "map").at(0).name, "Own");
    EXPECT_TRUE(itemsOf(frame, "arc").empty());
}

TEST_F(Retargeting, AViewCanBeOnEveryPage) {
    open(rowsOfViews(6, R"({"id": "title", "text": "Sales", "everyPage": true})"));
    const Frame frame = onPhone();
    ASSERT_GT(frame.scene.pages.size(), 1);
    for (const Page& page : frame.scene.pages) {
        EXPECT_EQ(page.items.front().id, "title");
        for (const Item& item : std::span(page.items).subspan(1))
            EXPECT_GE(item.pose.box.y, page.items.front().pose.box.bottom());
    }
    EXPECT_EQ(itemsOf(frame).size(), 18 + frame.scene.pages.size());
}

TEST_F(Retargeting, ViewsThatCannotShareAPageAreReported) {
    open(rowsOfViews(6), R"({"views": {"group": {"pageGroup": "all"}}})");
    EXPECT_THAT(faultsOf(onPhone()), HasSubstr("could not be kept on one page"));
}

TEST_F(Retargeting, SavedPlacementsAreShownUntilAnInputChanges) {
    open(rowsOfViews(1));
    document = withResults(document, onPhone());
    const Box moved{20, 20, 160, 120};
    document.results[resultKeyOf("phone")].poses["line"] = {moved};
    document = withResults(document, compose(document, media));
    saveDocument(document, scratch.path("saved.inlay"));
    document = loadDocument(scratch.path("saved.inlay"));
    EXPECT_EQ(itemsOf(onPhone(), "line").at(0).pose.box, moved);

    findNode(document.root, "map")->set(field::weight, 2);
    EXPECT_NE(itemsOf(onPhone(), "line").at(0).pose.box, moved);
    removeDevice(document, "phone");
    EXPECT_TRUE(document.results.isEmpty());
}

TEST_F(Retargeting, ArrangedPagesOutliveTheirViews) {
    open(rowsOfViews(1), R"({"pages": [{"gone": {"frame": [0, 0, 1, 1]}},
        {"arc": {"frame": [0, 0, 1, 0.25]}, "lost": {"frame": [0, 0.25, 1, 0.25]}, "line": {"frame": [0, 0.5, 1, 0.5]}},
        {"arc": {"frame": [0, 0, 1, 1]}, "map": 7}]})");
    const Frame frame = onPhone();
    EXPECT_EQ(itemsOf(frame).size(), 3);
    const Box arc = itemsOf(frame, "arc").at(0).pose.box;
    EXPECT_EQ(arc.origin(), (Vec2{8, 8}));
    EXPECT_EQ(itemsOf(frame, "line").at(0).pose.box.y, arc.bottom() + 8);
}

TEST_F(Retargeting, TheBoxesComeBeforeAnythingIsDrawn) {
    open(rowsOfViews(2));
    const Frame first = Composition(document, media, {.device = "phone"}).frame();
    EXPECT_TRUE(itemsOf(first).empty());
    EXPECT_EQ(first.plan->pages, onPhone().plan->pages);
}

TEST_F(Retargeting, TypeKeepsItsSizeUntilADragEnds) {
    open(rowsOfViews(1, R"({"id": "title", "text": "Sales", "fontSize": 60})"));
    const auto titleWidth = [](const Frame& frame) { return extentOf(itemsOf(frame, "title").at(0)).w; };
    const Frame before = onPhone();
    document = withResults(document, before);
    editDevice(document, "phone", [](Device& device) { device.setSize({900, 844}); });
    EXPECT_NEAR(titleWidth(compose(document, media, {.dragging = true, .device = "phone"})),
                titleWidth(before), 1);
    EXPECT_GT(titleWidth(onPhone()), titleWidth(before) + 10);
}

TEST_F(Retargeting, PlainMethodsScaleOrScroll) {
    open(rowsOfViews(2), R"({"method": "scale"})");
    const Item scaled = itemsOf(onPhone(), "line").at(0);
    EXPECT_NEAR(scaled.pose.box.w, 374.0 / 3, 1e-6);
    EXPECT_NEAR(scaled.drawing->size().w, 1400.0 / 3, 1e-6);
    open(rowsOfViews(2), R"({"method": "scroll"})");
    EXPECT_NEAR(onPhone().scene.pages.at(0).size.w, 828.0 * 1400 / 900 + 16, 1);
}

TEST_F(Retargeting, BadDevicesAreExplained) {
    for (const auto& [fields, cause] :
         {std::pair(R"({"width": 120, "height": 90})", "too small: the view \"line\" needs 150 × 110 px"),
          {R"({"width": 1, "height": 1})", "too small"},
          {R"({"width": -5, "height": 90})", "\"width\" must be"},
          {R"({"width": 400})", "needs a \"width\" and a \"height\""},
          {R"({"spaceWeight": "much"})", "\"spaceWeight\" must be"},
          {R"({"pages": [1]})", "\"pages\" must be a list of objects"},
          {R"({"views": {"map": {"fontSize": -1}}})", "view \"map\": \"fontSize\""}}) {
        open(rowsOfViews(1), fields);
        EXPECT_THAT(faultsOf(onPhone()), testing::AllOf(HasSubstr("device \"phone\""), HasSubstr(cause)));
    }
    open(rowsOfViews(22));
    EXPECT_THAT(faultsOf(onPhone()), HasSubstr("66 views, past the limit of 64"));
}

TEST_F(Retargeting, AnEmptyDocumentHasOneEmptyPage) {
    open(R"({"children": []})");
    const Frame frame = onPhone();
    EXPECT_EQ(frame.scene.pages.size(), 1);
    EXPECT_EQ(faultsOf(frame), "");
}

TEST_F(Retargeting, AllDevicesComeFromNarrowToWide) {
    open(rowsOfViews(1), R"({"width": 900, "height": 600})");
    putDevice(document, devicePresets().at(1));
    const std::vector<Scene> scenes = composeDevices(document, media);
    ASSERT_EQ(scenes.size(), 2);
    EXPECT_EQ(scenes[0].pages.at(0).size.w, 768);
    EXPECT_EQ(scenes[1].pages.at(0).size.w, 900);
}

TEST_F(Retargeting, AWebPageIsRefusedIfADeviceCannotBeLaidOut) {
    open(rowsOfViews(22));
    EXPECT_THAT(errorOf([this] { composeDevices(document, media); }), HasSubstr("64"));
}

} // namespace inlay::test
