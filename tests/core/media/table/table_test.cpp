#include "core/media/table/values.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

#include <QTimeZone>
#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> textsOf(const Table& table, const QString& name) {
    std::vector<std::string> texts;
    for (std::size_t row = 0; row < table.rowCount; ++row)
        texts.emplace_back(table.text(row, table.column(name)));
    return texts;
}

ColumnValues valuesIn(const QByteArray& bytes, const TableOptions& options = {}) {
    const Table table = readTable(bytes, "t.csv", options);
    return readValues(table, table.columns.back());
}

std::string joined(const QStringList& messages) {
    return messages.join('\n').toStdString();
}

TEST(Table, EveryWayOfSavingGivesTheSameCells) {
    const QString clean = "town,rain\nMünster,1250.5\n\"Hull, east\",80\n";
    const QString tabs = "town\train\r\nMünster\t1250.5\r\nHull, east\t80\r\n";
    const auto utf16 = [&](QStringEncoder::Encoding order, QStringEncoder::Flag flag) {
        return QByteArray(QStringEncoder(order, flag)(tabs));
    };
    const QByteArrayList forms{
        clean.toUtf8(),
        "\xef\xbb\xbf" + clean.toUtf8(),
        clean.toLatin1(),
        clean.toUtf8().replace('\n', '\r'),
        clean.toUtf8().chopped(1),
        tabs.toUtf8(),
        utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom),
        utf16(QStringEncoder::Utf16BE, QStringEncoder::Flag::Default),
        "town;rain\nMünster;1.250,5\nHull, east;80\n",
        "sep=|\ntown|rain\nMünster|1 250,50 €\nHull, east|80,00 €\n",
        "Rain by town,\nSpring,\n,\n TOWN ,Rain\n,\nMünster,\"$1,250.50\"\n\n\"Hull, east\", 80 \n",
        "Made by,the office\n\n" + clean.toUtf8(),
        "# rain, in mm\n" + clean.toUtf8(),
        clean.toUtf8() + "Total,1330.5\n",
    };
    for (const QByteArray& form : forms) {
        SCOPED_TRACE(form.toStdString());
        const Table table = readTable(form, "t.csv");
        EXPECT_THAT(textsOf(table, "town"), ElementsAre("Münster", "Hull, east"));
        EXPECT_THAT(readAmounts(table, table.column("rain")).values, ElementsAre(1250.5, 80));
    }
}

TEST(Table, SeparateAccentsJoinTheirLettersAndOtherTextStays) {
    const Table table = readTable("name,n\nCafe\u0301,1\nCaf\u00e9,2\n\u304b\u3099,3\n\ufa19,4\n", "t.csv");
    EXPECT_THAT(textsOf(table, "name"), ElementsAre("Caf\u00e9", "Caf\u00e9", "\u304c", "\ufa19"));
}

TEST(Table, ReadsNumbersAsPeopleWriteThem) {
    const std::vector<std::pair<QByteArray, double>> cases{{"1'234.5", 1234.5}, {"12,34,567", 1234567},
                                                           {"(12.5)", -12.5},   {"−3", -3},
                                                           {"-$4", -4},         {"45 %", 45},
                                                           {"1.5e3", 1500},     {"1,5E3", 1500},
                                                           {"0,125", 0.125},    {".5", 0.5},
                                                           {"CHF 9", 9},        {"1.234.567", 1234567},
                                                           {"+7", 7},           {"1234,567", 1234.567}};
    for (const auto& [text, value] : cases)
        EXPECT_THAT(valuesIn("a\tb\nx\t" + text).values, ElementsAre(value)) << text.toStdString();
    for (const char* text : {"inf", "1,23,4.5", "1.2.3", "12 apples", "0x10", "1e999", "$", "--1"})
        EXPECT_TRUE(std::isnan(valuesIn(QByteArray("a\tb\ny\t1.5\nx\t") + text).values[1])) << text;
}

TEST(Table, SaysHowAnAmbiguousNumberWasReadUntilItIsTold) {
    const QByteArray text = "a\tb\nx\t1,234\ny\t7\n";
    EXPECT_THAT(valuesIn(text).values, ElementsAre(1234, 7));
    EXPECT_THAT(joined(valuesIn(text).guesses), HasSubstr("row 2, column \"b\": \"1,234\" was read as 1234"));

    const ColumnValues told = valuesIn(text, {.decimalMark = DecimalMark::Comma});
    EXPECT_THAT(told.values, ElementsAre(1.234, 7));
    EXPECT_TRUE(told.guesses.isEmpty());

    const ColumnValues borneOut = valuesIn(text + "z\t2,5\n");
    EXPECT_THAT(borneOut.values, ElementsAre(1.234, 7, 2.5));
    EXPECT_TRUE(borneOut.guesses.isEmpty());
}

TEST(Table, ReadsTheUsualSpellingsOfDates) {
    const double day = QDate(2025, 3, 14).startOfDay(QTimeZone::utc()).toMSecsSinceEpoch();
    for (const char* text : {"2025-03-14", "2025/3/14", "14/03/2025", "3/14/25", "14.03.2025", "14 Mar 2025",
                             "14-Mar-25", "March 14, 2025", "Friday, March 14th, 2025", "14. März 2025",
                             "2025年3月14日", "2025-03-14T01:00:00+01:00", "3/14/2025 12:00 AM"})
        EXPECT_THAT(valuesIn(QByteArray("a\tb\nx\t") + text).values, ElementsAre(day)) << text;
}

TEST(Table, SaysHowAnAmbiguousDateWasReadUntilItIsTold) {
    const QByteArray text = "a,b\nx,03/04/2025\n";
    EXPECT_THAT(joined(valuesIn(text).guesses), HasSubstr("\"03/04/2025\" was read as 4 March 2025"));
    const ColumnValues told = valuesIn(text, {.dateOrder = DateOrder::DayFirst});
    EXPECT_THAT(told.values, ElementsAre(QDate(2025, 4, 3).startOfDay(QTimeZone::utc()).toMSecsSinceEpoch()));
    EXPECT_TRUE(told.guesses.isEmpty());
    EXPECT_EQ(valuesIn(text + "y,25/04/2025\n").values[0], told.values[0]);
}

TEST(Table, ReportsBadAmountsWithRowColumnAndText) {
    const Table table = readTable("Title\r\n\r\na,b\r\nw,1\r\nx,plenty\r\ny,-4\r\nz,\r\n", "t.csv");
    const Amounts amounts = readAmounts(table, table.column("b"));
    EXPECT_THAT(amounts.values, ElementsAre(1, 0, 0, 0));
    EXPECT_THAT(amounts.faults,
                ElementsAre("t.csv: row 5, column \"b\": \"plenty\" is not a number",
                            "t.csv: row 6, column \"b\": \"-4\" is negative, so it cannot be a size"));
    EXPECT_THAT(joined(amounts.gaps), HasSubstr("row 7"));
}

TEST(Table, NamesColumnsThatHaveNoneOrShareOne) {
    const Table bare = readTable("pears,12\nplums,7\n", "t.csv");
    EXPECT_THAT(textsOf(bare, "Column 1"), ElementsAre("pears", "plums"));
    EXPECT_THAT(joined(bare.guesses), HasSubstr("no header"));
    EXPECT_THAT(textsOf(readTable(",n,n,2024\n0,1,2,3\n", "t.csv"), "n (2)"), ElementsAre("2"));
    EXPECT_THAT(textsOf(readTable("fruit,2024\npears,12\n", "t.csv"), "2024"), ElementsAre("12"));
}

TEST(Table, ReadsAnotherCodePageWhenToldOfIt) {
    const QByteArray text = "a,b\n\xcc\xe8\xf0,1\n";
    EXPECT_THAT(joined(readTable(text, "t.csv").guesses), HasSubstr("Windows-1252"));
    EXPECT_THAT(textsOf(readTable(text, "t.csv", {.encoding = "Windows-1251"}), "a"), ElementsAre("Мир"));
}

TEST(Table, RefusesWhatItWouldMisread) {
    const auto errorFor = [](const QByteArray& bytes) {
        return errorOf([&] { readTable(bytes, "t.csv").column("b"); });
    };
    EXPECT_EQ(errorFor(" \n,\n"), "t.csv: the table is empty");
    EXPECT_THAT(errorFor("a,b\nx,1\n\"y,2\nz,3\n"), HasSubstr("row 3: a quotation mark is never closed"));
    EXPECT_THAT(errorFor("a,b\nx,1\ny,1,520.5\nz,3\n"), HasSubstr("row 3 has 3 cells"));
    EXPECT_THAT(errorFor("a,c\nx,1\n"), HasSubstr(R"(no column "b"; it has "a", "c")"));
    EXPECT_THAT(errorFor(QByteArray("\xd0\xcf\x11\xe0\0\0\1", 7)), HasSubstr("not a table"));
    EXPECT_THAT(errorFor("PK\3\4 cut off"), HasSubstr("cannot be read as an .xlsx"));
    EXPECT_THAT(errorFor("b\n" + QByteArray("x\n").repeated(2'000'001)), HasSubstr("limit of 2000000"));
}

} // namespace
} // namespace inlay::test
