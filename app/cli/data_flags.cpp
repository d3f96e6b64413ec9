#include "app/cli/data_flags.h"

#include "core/document/fields/data.h"
#include "core/document/fields/table.h"
#include "core/document/fields/units.h"
#include "core/support/file_io.h"

namespace inlay {
namespace {

void applyUnitFlags(const Arguments& arguments, Properties& group) {
    arguments.apply("per-unit", field::unitAmount, group);
    arguments.apply("unit-name", field::unitName, group);
    arguments.apply("unit-shape", field::unitShape, group);
    if (arguments.has("icon"))
        group.set(field::icon, absolutePathOf(arguments.text("icon")));
    if (arguments.has("part"))
        group.set(field::partUnit, true);
}

} // namespace

QList<QCommandLineOption> tableOptions() {
    return {{"decimal-mark", "How to read a number such as 1,234.", "point|comma"},
            {"date-order", "How to read a date such as 03/04/2025.", "day-first|month-first"},
            {"encoding", "Of a table that is neither Unicode nor Windows-1252.", "NAME"},
            {"sheet", "The workbook's sheet.", "NAME"}};
}

void applyTableFlags(const Arguments& arguments, Properties& group) {
    arguments.apply("decimal-mark", field::decimalMark, group);
    arguments.apply("date-order", field::dateOrder, group);
    arguments.apply("encoding", field::encoding, group);
    arguments.apply("sheet", field::sheet, group);
}

QList<QCommandLineOption> graphicOptions() {
    return QList<QCommandLineOption>{
               {"value", "The column of amounts. With an empty name, each row counts as one.", "COLUMN"},
               {"size", "The page.", "WxH"},
               {"legend", "Add a legend at the foot of the page."},
               {"no-labels", "Leave out the names."},
               {"palette", "The categories' colours.", "COLOUR,..."},
               {"per-unit", "Draw one unit for each such amount.", "AMOUNT"},
               {"part", "Draw what is left over as a part-filled unit."},
               {"unit-name", "What is counted, for the legend.", "TEXT"},
               {"unit-shape", "The unit, where there is no icon.", "square|circle"},
               {"icon", "A picture as the unit.", "FILE"}} +
           tableOptions();
}

Document graphicDocument(const Arguments& arguments, Layout layout, const QString& table) {
    constexpr Size usualSize{960, 600};
    Document document = blankDocument();
    document.setPageSize(arguments.size("size").value_or(usualSize));
    Node& root = document.root;
    root.set(field::layout, layout);
    if (!table.isEmpty())
        root.set(field::table, absolutePathOf(table));
    arguments.apply("value", field::value, root);
    if (arguments.has("legend"))
        root.set(field::legend, true);
    if (arguments.has("no-labels"))
        root.set(field::labels, false);
    if (arguments.has("palette")) {
        root.setRaw(field::palette, ListField::write(arguments.text("palette").split(',')));
        if (const QString expected = PaletteField::expected(root.raw(field::palette)); !expected.isEmpty())
            throw arguments.badValue("palette", expected);
    }
    applyTableFlags(arguments, root);
    applyUnitFlags(arguments, root);
    return document;
}

} // namespace inlay
