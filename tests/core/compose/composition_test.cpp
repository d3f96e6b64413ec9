#include "core/compose/composition.h"

#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {

TEST(Composition, AGridSharesItsLengthByWeight) {
    const Scratch scratch;
    scratch.write("square.svg", svgOf(R"(<rect width="100" height="100"/>)"));
    Document document = documentOf(scratch, {420, 420}, R"({"flow": "vertical", "children": [
        {"id": "title", "text": "a"}, {"text": "b", "hidden": true}, {"text": "c", "weight": 0},
        {"flow": "horizontal", "weight": 3, "gap": 20, "children": [{"source": "square.svg"}, {"placeholder": "bar"}]}]})");
    document.page.set(field::pageMargin, 10);
    const Frame frame = composeAfresh(document);
    EXPECT_EQ(frame.scene.pages[0].items.size(), 3);
    EXPECT_EQ(boxOf(frame, "title"), (Box{10, 10, 400, 100}));
    EXPECT_EQ(boxOf(frame, "square"), (Box{10, 165, 190, 190}));
    EXPECT_EQ(boxOf(frame, "bar"), (Box{220, 110, 190, 300}));
}

TEST(Composition, ATurnedGroupTurnsItsChildren) {
    const Frame frame = composeAfresh(documentOf(Scratch(), {400, 400}, R"({"layout": "free", "children": [
        {"frame": [100, 100, 200, 100], "rotation": 90, "flow": "horizontal", "children": [
            {"id": "left", "text": "a"}, {"id": "right", "text": "b"}]}]})"));
    EXPECT_LT(length(boxOf(frame, "left").centre() - Vec2{200, 100}), 1e-9);
    EXPECT_EQ(frame.scene.pages[0].findLeaf("left")->pose.rotation, 90);
}

TEST(Composition, ABadFileBecomesAMarkedPlaceholderUntilItIsMended) {
    const Scratch scratch;
    const Document document =
        documentOf(scratch, {200, 100}, R"({"children": [{"source": "late.svg"}, {"text": "a"}]})");
    MediaLibrary media;
    const Frame broken = compose(document, media);
    ASSERT_EQ(broken.scene.problems.size(), 1);
    EXPECT_EQ(broken.scene.problems[0].nodeId, "late");
    EXPECT_EQ(broken.scene.pages[0].items.size(), 2);
    EXPECT_EQ(broken.paths, QStringList{scratch.path("late.svg")});

    scratch.write("late.svg", svgOf(R"(<circle r="9"/>)"));
    EXPECT_TRUE(compose(document, media).scene.problems.empty());
}

TEST(Composition, DrawingsAreKeptUntilTheirFileChanges) {
    const Scratch scratch;
    scratch.write("a.svg", svgOf(R"(<circle r="9"/>)"));
    const Document document = documentOf(scratch, {200, 100}, R"({"children": [{"source": "a.svg"}]})");
    MediaLibrary media;
    const auto drawing = [&] { return compose(document, media).scene.pages[0].items[0].drawing; };
    const DrawingPtr first = drawing();
    EXPECT_EQ(drawing(), first);
    scratch.write("a.svg", svgOf(R"(<circle r="90"/>)"));
    EXPECT_NE(drawing(), first);
}

TEST(Composition, ACopyOutlivesItsFileEvenWhileHidden) {
    const Scratch scratch;
    const QString file = scratch.write("a.svg", svgOf(R"(<circle r="9"/>)"));
    Document document = documentOf(scratch, {200, 100}, R"({"children": [{"source": "a.svg"}]})");
    document = withResults(document, composeAfresh(document));
    QFile::remove(file);
    document.root.children[0].set(field::hidden, true);
    document = withResults(document, composeAfresh(document));
    document.root.children[0].remove(field::hidden);
    const std::vector<Problem> problems = composeAfresh(document).scene.problems;
    ASSERT_EQ(problems.size(), 1);
    EXPECT_EQ(problems[0].severity, Problem::Severity::Warning);
    EXPECT_THAT(problems[0].message.toStdString(), testing::HasSubstr("a.svg"));
}

TEST(Composition, StopsWhenAsked) {
    std::stop_source stop;
    stop.request_stop();
    MediaLibrary media;
    EXPECT_THROW(compose(blankDocument(), media, {.stop = stop.get_token()}), Cancelled);
}

} // namespace inlay::test
