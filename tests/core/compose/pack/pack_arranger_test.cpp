#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/pack.h"

#include "core/media/text/text_drawing.h"
#include "tests/core/compose/pack/pack_group.h"

namespace inlay::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST_F(PackGroup, ReachesTheFillThatIsAskedFor) {
    group().set(field::fill, 0.5);
    group().set(field::rotate, 40);
    node("p3").set(field::upright, true);
    run();
    EXPECT_NEAR(coverageWithoutOverlap(), 0.5, 0.01);
    EXPECT_TRUE(frame.scene.problems.empty());
    EXPECT_EQ(page().findLeaf("p3")->pose.rotation, 0);
    EXPECT_NE(page().findLeaf("p4")->pose.rotation, 0);
}

TEST_F(PackGroup, ShrinksAllAndSaysSoWhereTheFillCannotBeReached) {
    group().set(field::fill, 0.95);
    run();
    EXPECT_THAT(messages(Problem::Severity::Warning), HasSubstr("a fill of 95% does not fit"));
    EXPECT_NEAR(coverageWithoutOverlap(), summary().fill, 0.01);
}

TEST_F(PackGroup, GivesFilesOfWildScalesAndEmptyCanvasesUsableSizes) {
    addPicture(
        "icon",
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><circle cx="2" cy="2" r="2"/></svg>)");
    addPicture(
        "mural",
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="9000" height="9000"><rect width="9000" height="9000"/></svg>)");
    addPicture(
        "lost",
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="5000" height="5000"><circle cx="90" cy="4000" r="30"/></svg>)");
    run();
    coverageWithoutOverlap();
    EXPECT_LT(inkOf("icon"), inkOf("lost"));
    EXPECT_LT(inkOf("lost"), inkOf("mural"));
    EXPECT_LT(inkOf("mural"), 8 * inkOf("icon"));
}

TEST_F(PackGroup, SizesByAColumnAndNamesWhatDoesNotJoin) {
    addTable("ghost,3,odd\n");
    addPicture("stranger", svgOf(R"(<circle cx="50" cy="50" r="40"/>)"));
    group().set(field::sizeBy, "rank");
    run();
    EXPECT_NEAR(inkOf("p29") / inkOf("p9"), 3, 0.1);
    EXPECT_THAT(messages(Problem::Severity::Warning),
                AllOf(HasSubstr("no picture for \"ghost\""), HasSubstr("no row for \"stranger\"")));
}

TEST_F(PackGroup, FollowsTheRuleOfAFewPins) {
    addTable();
    node("p0").set(field::pin, {0.4, 0.12});
    node("p10").set(field::pin, {0.8, 0.38});
    node("p20").set(field::pin, {0.15, 0.64});
    node("p29").set(field::pin, {0.6, 0.87});
    run();
    EXPECT_THAT(messages(Problem::Severity::Note), HasSubstr("rank, top to bottom"));
    EXPECT_LT(length(centreOf("p10") - Vec2{480, 152}), 1e-6);
    for (int i = 0; i + 15 < ids.size(); ++i)
        EXPECT_LT(centreOf(ids[i]).y, centreOf(ids[i + 15]).y);
}

TEST_F(PackGroup, TakesASmallAMiddlingAndALargePinToMeanSize) {
    run();
    QMap<double, QString> byInk;
    for (const QString& id : ids)
        byInk.insert(inkOf(id), id);
    const QStringList bySize = byInk.values();
    node(bySize[2]).set(field::pin, {0.5, 0.12});
    node(bySize[14]).set(field::pin, {0.7, 0.5});
    node(bySize[bySize.size() - 3]).set(field::pin, {0.4, 0.84});
    run();
    EXPECT_EQ(packing::inWords(summary().order), "size, top to bottom");
}

TEST_F(PackGroup, TakesAChosenOrderAndDrawsItsLegend) {
    addTable();
    group().set(field::order, {"Kind:left"});
    group().set(field::orderLegend, true);
    run();
    for (int i = 0; i < ids.size(); ++i)
        EXPECT_NEAR(centreOf(ids[i]).x, i % 2 ? 150 : 450, 190);
    EXPECT_EQ(summary().ends, (QStringList{"even", "odd"}));
    EXPECT_EQ(page().items.front().role, Item::Role::Decoration);

    group().set(field::order, {"height:left"});
    run();
    EXPECT_THAT(messages(Problem::Severity::Error), AllOf(HasSubstr("\"height\""), HasSubstr("rank")));
    EXPECT_TRUE(page().findLeaf("p0"));
}

TEST_F(PackGroup, NamesPinsThatOverlap) {
    node("p1").set(field::pin, {0.5, 0.5});
    node("p2").set(field::pin, {0.51, 0.5});
    run();
    EXPECT_THAT(messages(Problem::Severity::Error), HasSubstr("\"p1\" and \"p2\""));
}

TEST_F(PackGroup, FlowsAroundALockedTitleWithTextAndGroupsAmongThePictures) {
    Node& title = add("title");
    title.set(field::text, "Minerals");
    title.set(field::fontSize, 50);
    title.set(field::frame, {150, 160, 300, 80});
    title.set(field::locked, true);
    add("word").set(field::text, "quartz");
    Node& pair = add("pair");
    pair.set(field::layout, Layout::Pack);
    for (const char* id : {"p28", "p29"}) {
        pair.children.push_back(node(id));
        pair.children.back().id += "-twin";
    }
    run();
    EXPECT_TRUE(frame.scene.problems.empty());
    EXPECT_EQ(boxOf(frame, "title"), (Box{150, 160, 300, 80}));
    EXPECT_GT(coverageWithoutOverlap(), 0.35);
}

TEST_F(PackGroup, ATextKeepsItsSizeAndItsWordsWhole) {
    Node& title = add("title");
    title.set(field::text, "Invertebrates");
    title.set(field::fontSize, 32);
    title.set(field::frame, {0, 0, 60, 50});
    run();
    const Item& shown = *page().findLeaf("title");
    EXPECT_NEAR(shown.pose.box.w, shown.drawing->size().w, 1e-6);
    EXPECT_EQ(dynamic_cast<const TextDrawing&>(*shown.drawing).lines().size(), 1U);
    EXPECT_GT(coverageWithoutOverlap(), 0.3);
}

TEST_F(PackGroup, ATableMovesNothingUntilAColumnIsUsed) {
    run();
    const Frame before = frame;
    addTable();
    run();
    EXPECT_EQ(summary().amounts, QStringList{"rank"});
    for (const QString& id : ids)
        EXPECT_LT(length(centreOf(id) - boxOf(before, id).centre()), 0.01);
}

TEST_F(PackGroup, AGroupKeepsItsPicturesRow) {
    addTable();
    group().set(field::sizeBy, "rank");
    Node wrapper;
    wrapper.id = "wrapper";
    wrapper.children = {node("p29")};
    node("p29") = wrapper;
    run();
    EXPECT_EQ(messages(Problem::Severity::Warning), "");
    EXPECT_NEAR(inkOf("p29") / inkOf("p14"), 2, 0.2);
}

TEST_F(PackGroup, ABlackAndWhiteShapeIsItsBlack) {
    group().set(field::shape, scratch.write("ring.svg", svgOf(R"(<rect width="100" height="100" fill="white"/>
        <circle cx="50" cy="50" r="36" fill="white" stroke="black" stroke-width="24"/>)")));
    run();
    for (const QString& id : ids)
        EXPECT_NEAR(length(centreOf(id) - Vec2{300, 200}), 144, 48);
}

TEST_F(PackGroup, KeepsItsSizesInSightWhileItSortsAnew) {
    run();
    const double width = boxOf(frame, "p7").w;
    group().set(field::order, {"size:down"});
    Composition composition(document, media, {});
    for (; !composition.settled(); composition.step())
        ASSERT_GT(boxOf(composition.frame(), "p7").w, 0.9 * width);
}

TEST_F(PackGroup, StaysInsideAShapeOrAWord) {
    group().set(field::shape, scratch.write("half.svg", svgOf(R"(<rect width="100" height="50"/>)")));
    run();
    for (const QString& id : ids)
        for (const int pixel : pixelsOf(id))
            ASSERT_TRUE((Box{99, 0, 401, 200}.contains({std::fmod(pixel, 600), std::floor(pixel / 600.0)})))
                << pixel;

    group().remove(field::shape);
    group().set(field::shapeWord, "O");
    run();
    coverageWithoutOverlap();
    for (const QString& id : ids)
        EXPECT_GT(length(centreOf(id) - Vec2{300, 200}), 60);
}

TEST_F(PackGroup, IsDisturbedLittleByOnePictureMoreOrLess) {
    const auto meanShiftAfter = [&](const auto& change) {
        const Frame before = frame;
        change();
        run();
        coverageWithoutOverlap();
        double sum = 0;
        for (const QString& id : ids.mid(1))
            sum += length(centreOf(id) - boxOf(before, id).centre());
        return sum / (ids.size() - 1);
    };
    const double spacing = std::sqrt(pageSize.area() / ids.size());
    run();
    EXPECT_LT(meanShiftAfter([&] { addPicture("new", svgOf(R"(<circle cx="50" cy="50" r="30"/>)")); }),
              spacing / 4);
    EXPECT_LT(meanShiftAfter([&] { group().children.erase(group().children.begin()); }), spacing / 4);
}

TEST_F(PackGroup, ShowsAKeptResultWithoutSolving) {
    run();
    const Composition again(document, media, {.hints = true});
    EXPECT_TRUE(again.settled());
    EXPECT_EQ(again.frame().results, frame.results);
    EXPECT_GE(std::ranges::count(again.frame().scene.pages[0].hints, Hint::Overlay::Cells, &Hint::overlay),
              30);
}

TEST_F(PackGroup, WorksInAnyBoxWithOneElementOrIdenticalOnes) {
    for (Node& child : group().children)
        child.set(field::source, scratch.path("art/p0.svg"));
    for (const std::size_t count : {30, 2, 1, 0}) {
        group().children.resize(count);
        for (const Size size : {Size{600, 400}, {3, 2}, {2000, 12}}) {
            document.setPageSize(size);
            run();
            EXPECT_EQ(messages(Problem::Severity::Error), "") << count << " in " << size.w;
            EXPECT_EQ(page().items.size(), count);
        }
    }
}

TEST_F(PackGroup, NamesAPinFarOffThePage) {
    node("p3").set(field::pin, {1e12, -1e12});
    run();
    EXPECT_THAT(messages(Problem::Severity::Error) + messages(Problem::Severity::Warning),
                HasSubstr(R"("p3" is pinned outside the container)"));
}

} // namespace
} // namespace inlay::test
