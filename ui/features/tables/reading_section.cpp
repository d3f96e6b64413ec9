#include "core/document/fields/group.h"
#include "core/media/hierarchy/from_json.h"
#include "ui/features/tables/sections.h"
#include "ui/features/tables/table_preview.h"
#include "ui/shell/columns.h"
#include "ui/shell/file_filters.h"
#include "ui/widgets/labels.h"

namespace inlay::ui {
namespace {

void addPreview(Form& form, const QString& groupId) {
    auto* preview = new TablePreview;
    QLabel* summary = makeLabel({}, "muted");
    const auto refresh = [preview, summary, &session = form.session(), groupId] {
        const Region* region = session.region(groupId);
        if (!region || !region->table)
            return;
        preview->setTable(region->table);
        summary->setText(Form::tr("Rows: %L1   Columns: %2")
                             .arg(region->table->rowCount)
                             .arg(region->table->columns.size()));
    };
    form.addWide(Form::tr("Table preview"), {preview, refresh});
    form.addWide(Form::tr("Table size"), {summary, [] {}});
}

void buildReading(Form& form, const Subject& subject) {
    const bool packs = subject.allHave(Layout::Pack);
    form.section(Form::tr("Table"), packs ? Form::Fold::Closed : Form::Fold::Open);
    if (!packs)
        form.add(Form::tr("File"),
                 fileControl(form.bind(Form::tr("File"), field::table), dataFilter(),
                             subject.first().raw(field::table).isObject() ? Form::tr("Pasted cells")
                                                                          : Form::tr("Choose…")));
    if (isTreeFile(subject.first().get(field::table)))
        return;
    const auto table = tableOf(subject);
    if (table)
        addPreview(form, subject.first().id);
    if (table && table->sheets.size() > 1)
        addColumn(form, Form::tr("Sheet"), field::sheet, table->sheets, Form::tr("The first"));
    addDecimalMark(form);
    if (table && std::ranges::count(table->columns, ColumnKind::Date, &Column::kind) > 0)
        addDateOrder(form);
    form.advanced();
    form.add(Form::tr("Encoding"), field::encoding, Form::tr("Automatic"));
    form.explain(
        Form::tr("For an old file whose letters come out wrong, such as Shift_JIS or Windows-1251."));
}

bool readsTable(const Subject& subject) {
    return subject.nodes.size() == 1 &&
           (subject.allHave(Layout::Treemap) || subject.allHave(Layout::Units) ||
            (subject.allHave(Layout::Pack) && subject.first().has(field::table)));
}

} // namespace

Section readingSection() {
    return {readsTable, buildReading, [](const Subject& subject) {
                return subject.first().get(field::table) + '\n' + shapeOfTable(subject);
            }};
}

} // namespace inlay::ui
