#include "core/document/document_file.h"
#include "core/document/format.h"
#include "core/export/svg.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"
#include "tests/support/leaves.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class TreemapGroup : public testing::Test {
protected:
    TreemapGroup() { scratch.write("sales.csv", header + rows); }

    Document treemap(const QByteArray& fields) const {
        return documentOf(scratch, {600, 400},
                          R"({"layout": "treemap", "table": "sales.csv", )" + fields + '}');
    }

    const QByteArray header = "region,city,sales,growth\n";
    const QByteArray rows = "North,Oslo,30,1\nNorth,Bergen,10,9\nSouth,Rome,40,5\nSouth,R&D <b>,20,5\n";
    Scratch scratch;
};

TEST_F(TreemapGroup, ChoosesColumnsAndGivesExactAreas) {
    const Frame frame = composeAfresh(treemap(R"("cellPadding": 0)"));
    const auto leaves = leavesIn(frame);
    EXPECT_EQ(messagesIn(frame), "");
    ASSERT_EQ(leaves.size(), 4);
    EXPECT_NEAR(leaves["North/Oslo"].box.area(), 0.3 * 600 * 400, 1e-6);
    EXPECT_NEAR(leaves["South/R&D <b>"].box.area(), 0.2 * 600 * 400, 1e-6);
}

TEST_F(TreemapGroup, ItsSvgLooksLikeItsPaintingAndKeepsTextAsText) {
    for (const char* more :
         {R"("colorBy": "growth")", R"("colorBy": "city")", R"("unitAmount": 3, "partUnit": true)"}) {
        const Page page =
            composeAfresh(treemap(R"("legend": true, )" + QByteArray(more))).scene.pages.front();
        const QByteArray svg = pageToSvg(page, true);
        EXPECT_LT(shareDiffering(renderMarkup(svg, {600, 400}), renderPage(page, 1, true)), 0.01) << more;
        EXPECT_THAT(svg.toStdString(), HasSubstr(">R&amp;D &lt;b&gt;<"));
    }
}

TEST_F(TreemapGroup, FollowsItsFile) {
    MediaLibrary media;
    const Document document = treemap(R"("cellPadding": 0)");
    const Frame before = compose(document, media);
    scratch.write("sales.csv", header + rows + "South,Bari,100,0\n");
    EXPECT_NEAR(leavesIn(compose(withResults(document, before), media))["North/Oslo"].box.area(),
                0.15 * 600 * 400, 1e-6);
}

TEST_F(TreemapGroup, OpensToItsSavedCellsWithoutItsFile) {
    Document document = treemap(R"("path": ["city"])");
    document = withResults(document, composeAfresh(document));
    const Box asAnotherReleaseHadIt{1, 2, 30, 40};
    document.results.first().poses["Oslo"].box = asAnotherReleaseHadIt;
    const QString path = scratch.write("saved.inlay", savedBytesOf(document, scratch.path("saved.inlay")));
    QFile::remove(scratch.path("sales.csv"));
    EXPECT_EQ(leavesIn(composeAfresh(loadDocument(path)))["Oslo"].box, asAnotherReleaseHadIt);
}

TEST_F(TreemapGroup, ReportsABadAmountAndATotalRowAndDrawsTheRest) {
    scratch.write("sales.csv", header + rows + "South,Bari,lots,0\nTotal,,100,\n");
    const Frame frame = composeAfresh(treemap(R"("value": "sales", "path": ["city"])"));
    EXPECT_THAT(messagesIn(frame), HasSubstr(R"(row 6, column "sales": "lots" is not a number)"));
    EXPECT_THAT(messagesIn(frame), HasSubstr("row 7 is the total of the others"));
    EXPECT_EQ(leavesIn(frame).size(), 4);
}

TEST_F(TreemapGroup, ChildrenLieInTheCellsThatTheyName) {
    scratch.write("oslo.svg", svgOf(R"(<circle cx="50" cy="50" r="50"/>)"));
    const Frame frame = composeAfresh(treemap(R"("path": ["region"], "children": [
        {"source": "oslo.svg"}, {"id": "Bergen", "source": "oslo.svg"}, {"id": "Lima", "source": "oslo.svg"},
        {"id": "dots", "cell": "South", "layout": "units", "count": 12}])"));
    const auto leaves = leavesIn(frame);
    EXPECT_TRUE(leaves["North"].box.contains(boxOf(frame, "oslo").centre()));
    EXPECT_TRUE(leaves["North"].box.contains(boxOf(frame, "Bergen").centre()));
    EXPECT_GE(length(boxOf(frame, "oslo").centre() - boxOf(frame, "Bergen").centre()),
              boxOf(frame, "oslo").w);
    EXPECT_TRUE(leaves["South"].box.contains(leaves["dots/unit-12"].box.centre()));
    EXPECT_THAT(messagesIn(frame), HasSubstr(R"(there is no cell "Lima")"));
}

} // namespace
} // namespace inlay::test
