#include "core/document/format.h"

#include "core/document/document_file.h"
#include "core/document/edits.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/support/json.h"
#include "core/support/limits.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

std::string faultOfFile(const QByteArray& json) {
    return errorOf([&] { parseDocument(parseJsonObject(json, "a.inlay"), "a.inlay"); });
}

std::string faultOfRoot(const QByteArray& root) {
    return faultOfFile(R"({"inlay": 1, "root": )" + root + '}');
}

} // namespace

TEST(Format, KeepsWhatItDoesNotKnow) {
    const Scratch scratch;
    const QString path =
        scratch.write("a.inlay", R"({"inlay": 1, "author": ["A"], "page": {"width": 9, "height": 8,
        "bleed": 3}, "root": {"id": "r", "glow": {"x": 1}, "children": [{"id": "t", "text": "a", "kerning": null}]}})");
    const QJsonObject before = parseJsonObject(scratch.read("a.inlay"), path);
    saveDocument(loadDocument(path), path);
    EXPECT_EQ(parseJsonObject(scratch.read("a.inlay"), path), before);
}

TEST(Format, ResultsAndCopiesComeBackExactly) {
    const Scratch scratch;
    Document document =
        documentOf(scratch, {300, 200}, R"({"id": "g", "children": [{"source": "art/a.png"}]})");
    document.results["g"] = {"abc", {300, 200}, {{"a", {{0.1, 1 / 3.0, 20, 30}, 12.5}}}, {{"rule", "size"}}};
    document.copies[scratch.path("art/a.png")] = QByteArray("\x89\0\xff", 3);
    document.copies[scratch.path("b.csv")] = "\xef\xbb\xbfstarts with a mark\r\n";
    document.copies[scratch.path("c.svg")] = "<svg>é</svg>";
    saveDocument(document, scratch.path("a.inlay"));
    EXPECT_EQ(loadDocument(scratch.path("a.inlay")), document);
}

TEST(Format, LinksFollowTheDocumentToAnotherFolder) {
    const Scratch scratch;
    const Document document = documentOf(scratch, {9, 9}, R"({"children": [{"source": "art/a.svg"}]})");
    EXPECT_TRUE(savedBytesOf(document, scratch.path("out/b.inlay")).contains(R"("../art/a.svg")"));
    EXPECT_TRUE(savedBytesOf(document, "/elsewhere/b.inlay").contains(quotedJson(scratch.path("art/a.svg"))));
}

TEST(Format, MakesUpIdsFromStemsAroundTheGivenOnes) {
    const Document document = documentOf(Scratch(), {9, 9}, R"({"children": [{"source": "x/map.svg"},
        {"source": "rates.vl.json"}, {"id": "map", "text": "a"}, {"source": "group.png"}, {"id": 7, "placeholder": "bar"}]})");
    QStringList ids;
    forEachNode(document.root, [&](const Node& node) { ids << node.id; });
    EXPECT_EQ(ids, (QStringList{"group-2", "map-2", "rates", "map", "group", "7"}));
}

TEST(Format, OpensThePapersBareTree) {
    const QJsonObject tree =
        parseJsonObject(R"({"flow": "vertical", "children": [{"source": "{\"mark\": \"bar\"}"}]})", "tree");
    ASSERT_TRUE(looksLikeDocument(tree));
    EXPECT_EQ(parseDocument(tree, "tree.json").root.children.at(0).raw(field::source)["mark"].toString(),
              "bar");
}

TEST(Format, NamesThePlaceAndTheCause) {
    EXPECT_THAT(faultOfFile(R"({"inlay": 999})"), HasSubstr("a.inlay: saved in format 999 by a newer Inlay"));
    EXPECT_THAT(faultOfFile(R"({"name": "x"})"), HasSubstr("not an Inlay document"));
    EXPECT_THAT(faultOfFile(R"({"inlay": 1, "page": {"width": 20001}})"),
                HasSubstr(R"(page: "width" must be a number from 1 to 20000, not 20001)"));
    EXPECT_THAT(faultOfRoot(R"({"children": [{"text": ""}, {"id": "b", "text": "", "frame": [1, 2]}]})"),
                HasSubstr(R"(root.children[1] ("b"): "frame" must be [x, y, w, h])"));
    EXPECT_THAT(faultOfRoot(R"({"layout": "swirl"})"), HasSubstr("must be one of free, grid"));
    EXPECT_THAT(faultOfRoot(R"({"sorce": "a.svg"})"), HasSubstr("needs one of"));
    EXPECT_THAT(faultOfRoot(R"({"source": "a.svg", "text": "b"})"), HasSubstr("more than one"));
    EXPECT_THAT(faultOfRoot(R"({"id": "a", "children": [{"id": "a", "text": ""}]})"),
                HasSubstr(R"(the id "a")"));
}

TEST(Format, GroupsNestSixtyFourDeep) {
    const auto nested = [](int depth) {
        return QByteArray(R"({"children": [)").repeated(depth) + R"({"text": "a"})" +
               QByteArray("]}").repeated(depth);
    };
    EXPECT_EQ(faultOfRoot(nested(64)), "");
    EXPECT_THAT(faultOfRoot(nested(65)), HasSubstr("limit of 64"));
    EXPECT_THAT(faultOfRoot(nested(20000)), HasSubstr("nested too deeply"));
}

TEST(Fields, ColoursAreSpelledAsInCss) {
    EXPECT_EQ(field::color.read("#11223380"), QColor(0x11, 0x22, 0x33, 0x80));
    EXPECT_EQ(field::color.read("rgba(255, 0, 10, 0.2)"), QColor(255, 0, 10, 51));
    EXPECT_EQ(field::color.read("Teal"), QColor(0, 128, 128));
    EXPECT_EQ(ColorField::write(QColor(0x11, 0x22, 0x33, 0x80)).toString(), "#11223380");
    EXPECT_NE(ColorField::expected("bluish"), "");
}

TEST(Format, NeverSavesWhatItCouldNotOpen) {
    const Scratch scratch;
    const QString path = scratch.write("a.inlay", "yesterday");
    Document document = blankDocument();
    for (int depth = 0; depth <= limits::groupDepth; ++depth)
        wrapRoot(document.root);
    EXPECT_THAT(errorOf([&] { saveDocument(document, path); }), HasSubstr("deeper than the limit"));
    EXPECT_EQ(scratch.read("a.inlay"), "yesterday");
}

} // namespace inlay::test
