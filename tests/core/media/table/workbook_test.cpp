#include "core/media/table/values.h"
#include "tests/support/fixtures.h"

#include <QProcess>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

/// A workbook with an empty first sheet, and those rows on its second.
QByteArray workbookOf(const QByteArray& rows) {
    const Scratch scratch;
    const QByteArray schemas = "http://schemas.openxmlformats.org/";
    const QByteArray main = " xmlns=\"" + schemas + "spreadsheetml/2006/main\"";
    const auto write = [&](const char* name, const QByteArray& xml) {
        scratch.write(name, R"(<?xml version="1.0" encoding="UTF-8"?>)" + xml);
    };
    const auto relation = [&](const QByteArray& type, const QByteArray& target) {
        return "<Relationship Id=\"" + target + "\" Type=\"" + schemas +
               "officeDocument/2006/relationships/" + type + "\" Target=\"" + target + "\"/>";
    };
    const auto relations = [&](const QByteArray& list) {
        return "<Relationships xmlns=\"" + schemas + "package/2006/relationships\">" + list +
               "</Relationships>";
    };
    write("[Content_Types].xml", "<Types xmlns=\"" + schemas + "package/2006/content-types\"/>");
    write("_rels/.rels", relations(relation("officeDocument", "xl/workbook.xml")));
    write("xl/_rels/workbook.xml.rels",
          relations(relation("worksheet", "one.xml") + relation("worksheet", "/xl/two.xml") +
                    relation("styles", "styles.xml") + relation("sharedStrings", "strings.xml")));
    write("xl/workbook.xml",
          "<workbook" + main + " xmlns:r=\"" + schemas + R"(officeDocument/2006/relationships">
        <sheets><sheet name="Notes" sheetId="1" r:id="one.xml"/><sheet name="Sales" sheetId="2" r:id="/xl/two.xml"/></sheets></workbook>)");
    write("xl/styles.xml", "<styleSheet" + main + R"(><cellXfs count="3">
        <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/></cellXfs></styleSheet>)");
    write("xl/strings.xml", "<sst" + main + R"(><si><t>city</t></si><si><t>sales</t></si><si><t>day</t></si>
        <si><t>share</t></si><si><t>Zürich</t></si></sst>)");
    write("xl/one.xml", "<worksheet" + main + "><sheetData/></worksheet>");
    write("xl/two.xml", "<worksheet" + main + "><sheetData>" + rows + "</sheetData></worksheet>");
    QProcess zip;
    zip.setWorkingDirectory(scratch.path());
    zip.start("cmake",
              {"-E", "tar", "cf", "book.xlsx", "--format=zip", "[Content_Types].xml", "_rels", "xl"});
    zip.waitForFinished();
    return scratch.read("book.xlsx");
}

const char* const salesRows = R"(
    <row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="D2" t="s"><v>2</v></c><c r="E2" t="s"><v>3</v></c></row>
    <row r="3"><c r="B3" t="s"><v>4</v></c><c r="C3"><v>1.234</v></c><c r="D3" s="1"><v>45750</v></c><c r="E3" s="2"><v>0.125</v></c></row>
    <row r="5"><c r="B5" t="inlineStr"><is><t>Oslo</t></is></c><c r="C5"><f>C3*1000</f><v>1234</v></c></row>)";

TEST(Workbook, GivesTextsNumbersDatesPercentagesAndFormulasResults) {
    const Table table = readTable(workbookOf(salesRows), "book.xlsx");
    ASSERT_EQ(table.rowCount, 2);
    EXPECT_EQ(table.columns.front().name, "city");
    EXPECT_EQ(table.text(0, table.column("city")), "Zürich");
    EXPECT_EQ(table.text(1, table.column("city")), "Oslo");
    const Amounts sales = readAmounts(table, table.column("sales"));
    EXPECT_THAT(sales.values, testing::ElementsAre(1.234, 1234));
    EXPECT_TRUE(sales.guesses.isEmpty());
    EXPECT_EQ(table.text(0, table.column("day")), "2025-04-03");
    EXPECT_EQ(table.text(0, table.column("share")), "12.5%");
    EXPECT_EQ(table.placeOf(1, table.column("sales")), R"(row 5, column "sales")");
}

TEST(Workbook, NamesItsSheetsWhenAskedForAnother) {
    EXPECT_THAT(errorOf([] { readTable(workbookOf(salesRows), "book.xlsx", {.sheet = "Costs"}); }),
                testing::AllOf(testing::HasSubstr("book.xlsx"), testing::HasSubstr("Sales")));
}

} // namespace
} // namespace inlay::test
