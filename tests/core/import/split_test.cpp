#include "core/import/split/split.h"

#include "core/document/document_file.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/format.h"
#include "core/import/open.h"
#include "core/media/bitmap/decode.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

QImage pictureOf(const Document& document) {
    const Frame frame = composeAfresh(document);
    const Page& page = frame.scene.pages.front();
    return renderPage(page, 400 / page.size.w);
}

class Split : public testing::Test {
protected:
    /// Splits the file on a page of its own, which must then look as it did.
    QStringList split(const QByteArray& bytes, const SplitOptions& options = {},
                      const QString& suffix = "svg") {
        const QString path = scratch.write(QString("%1.%2").arg(++count).arg(suffix), bytes);
        document = openFile(path, media);
        const QImage before = pictureOf(document);
        QStringList ids = splitLeaf(QString(document.root.children.front().id), document.pageSize(), options);
        if (warnings.isEmpty()) {
            EXPECT_LT(shareDiffering(before, pictureOf(document)), 0.003);
        }
        return ids;
    }

    QStringList splitLeaf(const QString& id, Size cell, const SplitOptions& options = {}) {
        Sources sources(media.files, document);
        const SplitPicture pieces =
            splitPicture(findNode(document.root, id)->get(field::source), sources, options);
        warnings = pieces.warnings;
        return replaceByPieces(document, id, cell, pieces);
    }

    void expectFrame(const QString& id, const Box& expected) const {
        const Box frame = findNode(document.root, id)->get(field::frame);
        for (double Box::*side : {&Box::x, &Box::y, &Box::w, &Box::h})
            EXPECT_NEAR(frame.*side, expected.*side, 0.3) << id.toStdString();
    }

    Scratch scratch;
    MediaLibrary media;
    Document document;
    QStringList warnings;
    int count = 0;
};

const QByteArray twoDiscs =
    R"(<g id="a"><circle cx="20" cy="20" r="10"/></g><g id="b"><circle cx="70" cy="70" r="10"/></g>)";

} // namespace

TEST_F(Split, AnInkscapePosterFallsIntoItsLabelledLayersAtItsSizeOnPaper) {
    const QStringList ids =
        split(R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="1in" height="2in" viewBox="10 10 48 96"
        xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape">
        <g inkscape:label="Paper"><rect x="10" y="10" width="100%" height="100%" fill="#fed"/></g>
        <g inkscape:label="Main title" id="layer2" transform="translate(5 5)"><rect x="10" y="10" width="50%" height="10"/></g>
        <g inkscape:label="Draft" style="display:none"><rect width="99" height="99"/></g>
        <g inkscape:label="Sun"><circle cx="58" cy="80" r="10" fill="gold"/></g></svg>)svg");
    EXPECT_THAT(ids, ElementsAre("main-title", "sun"));
    EXPECT_THAT(warnings, ElementsAre());
    EXPECT_EQ(document.pageSize(), (Size{96, 192}));
    EXPECT_EQ(document.page.get(field::background), QColor("#fed"));
    EXPECT_EQ(document.root.get(field::layout), Layout::Free);
    EXPECT_EQ(document.root.children[0].get(field::name), "Main title");
    expectFrame("main-title", {10, 10, 48, 20});
    expectFrame("sun", {76, 120, 20, 40});
}

TEST_F(Split, PiecesTakeAlongJustTheStylesAndDefinitionsThatTheyNeed) {
    const QStringList ids =
        split(svgOf(R"svg(<style>.st0{fill:url(#SVGID_1_)} .st1{fill:teal} g > circle{stroke:red}</style>
        <g id="Layer_1" opacity="0.9"><g id="_x31__Bar_2_">
          <linearGradient id="stops"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
          <rect id="tile" class="st1" width="30" height="30"/></g>
        <g id="Disc"><linearGradient id="SVGID_1_" xlink:href="#stops"/><circle class="st0" cx="70" cy="20" r="15"/></g>
        <g id="Copy"><use xlink:href="#tile" y="60"/></g></g>)svg"));
    EXPECT_THAT(ids, ElementsAre("1-bar", "disc", "copy"));
    EXPECT_THAT(warnings, ElementsAre());
    expectFrame("copy", {0, 60, 30, 30});
    EXPECT_FALSE(document.copies[document.root.children[2].get(field::source)].contains("Gradient"));
}

TEST_F(Split, LoosePathsThatTouchStayTogetherAndAShadowIsNotCutOff) {
    const QStringList ids =
        split(svgOf(R"svg(<filter id="f" x="-1" y="-1" width="3" height="3"><feOffset dx="8"/></filter>
        <rect x="5" y="5" width="20" height="20"/><rect x="60" y="60" width="20" height="20" filter="url(#f)"/>
        <circle cx="25" cy="25" r="10" fill="red"/><text x="5" y="95" font-size="9">A caption</text>)svg"));
    EXPECT_THAT(ids, ElementsAre("shape", "shape-2", "a-caption"));
    expectFrame("shape", {5, 5, 30, 30});
    expectFrame("shape-2", {60, 60, 28, 20});
}

TEST_F(Split, ShapesAreFoundAcrossLayersAndInsideOnePath) {
    const QByteArray sheet =
        svgOf(R"(<g><path d="M5 5h30v30h-30zM60 5h30v30h-30zM5 60h30v30h-30z" fill="teal"/></g>
        <g><circle cx="20" cy="20" r="5"/><circle cx="75" cy="75" r="15" fill="none" stroke="red"/>
        <circle cx="75" cy="75" r="5"/><rect x="36" y="5" width="1" height="1"/></g>)");
    ASSERT_EQ(split(sheet, {SplitBy::Shapes}).size(), 4);
    expectFrame("shape", {5, 5, 32, 30});
    expectFrame("shape-3", {59.5, 59.5, 31, 31});
    EXPECT_THAT(errorOf([&] {
                    split(sheet, {SplitBy::Shapes, 40});
                }),
                HasSubstr("2.svg: it is all one piece"));
}

TEST_F(Split, AScannedSheetFallsIntoCutOutsThatHoldNothingOfEachOther) {
    // The square lies in the corner of the L, inside its box.
    QImage scan = renderMarkup(svgOf(R"(<rect width="100" height="100" fill="white"/>
        <path d="M10 10h20v60h60v20h-80z" fill="navy"/><rect x="50" y="20" width="30" height="30" fill="red"/>)"),
                               {400, 400});
    scan.setDotsPerMeterX(qRound(384 / 0.0254));
    ASSERT_EQ(split(encodeBitmap(scan, "png"), {}, "png").size(), 2);
    EXPECT_EQ(document.pageSize(), (Size{100, 100}));
    expectFrame("shape-2", {49.75, 19.75, 30.5, 30.5});
    const QImage corner = QImage::fromData(document.copies[document.root.children[0].get(field::source)]);
    EXPECT_EQ(qAlpha(corner.pixel(220, 100)), 0);
}

TEST_F(Split, APaintedBackdropStaysBehindAGroupOfThePieces) {
    const QByteArray sky =
        R"(<g><rect width="100" height="100" fill="skyblue"/><circle r="40" fill="gold"/></g>)";
    EXPECT_THAT(split(svgOf(sky + twoDiscs)), ElementsAre("background", "a", "b"));
    EXPECT_EQ(findParent(document.root, "a")->id, "artwork");
}

TEST_F(Split, SaysSoWhenLayersBlend) {
    split(svgOf(R"(<g><rect width="70" height="70" fill="cyan"/></g>
        <g style="mix-blend-mode:multiply"><rect x="30" y="30" width="70" height="70" fill="yellow"/></g>)"));
    EXPECT_THAT(warnings.join(' ').toStdString(), HasSubstr("blend"));
}

TEST_F(Split, PiecesAreSavedInTheDocumentAndCanBeSplitAgain) {
    split(svgOf(R"(<g id="pair">)" + twoDiscs + R"(</g><rect id="c" x="70" y="5" width="9" height="9"/>)"));
    saveDocument(withResults(document, composeAfresh(document)), scratch.path("poster.inlay"));
    ASSERT_TRUE(QFile::remove(scratch.path("1.svg")));
    document = loadDocument(scratch.path("poster.inlay"));
    const QImage before = pictureOf(document);
    EXPECT_THAT(splitLeaf("pair", document.root.children[0].get(field::frame).size()), ElementsAre("a", "b"));
    EXPECT_LT(shareDiffering(before, pictureOf(document)), 0.003);
    EXPECT_TRUE(composeAfresh(document).scene.problems.empty());
}

TEST_F(Split, InAGridThePiecesKeepTheCellAndInAPackingTheyJoinIt) {
    scratch.write("two.svg", svgOf(twoDiscs));
    document =
        documentOf(scratch, {300, 400}, R"({"children": [{"id": "a", "text": "A"}, {"source": "two.svg"}]})");
    EXPECT_THAT(splitLeaf("two", {300, 200}), ElementsAre("a-2", "b"));
    expectFrame("b", {170, 120, 40, 40});

    document = documentOf(scratch, {300, 400},
                          R"({"layout": "pack", "children": [{"source": "two.svg"}, {"text": "A"}]})");
    splitLeaf("two", {300, 200});
    ASSERT_EQ(document.root.children.size(), 3);
    EXPECT_EQ(document.root.children[1].id, "b");
}

} // namespace inlay::test
