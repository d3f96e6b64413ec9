#include "ui/features/tables/table_preview.h"

#include "core/media/table/numbers.h"
#include "core/media/table/values.h"
#include "core/support/text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QHeaderView>
#include <QStandardItemModel>
#include <QTimeZone>

namespace inlay::ui {
namespace {

constexpr std::size_t previewRows = 100;
/// The rows by which an ambiguous cell is read. A whole long table would hold the window up.
constexpr std::size_t judgedRows = 5000;
constexpr std::size_t previewColumns = 40;
constexpr int previewRowHeight = 20;

QStandardItem* makeCell(std::string_view written, const Column& column, double value) {
    auto* item = new QStandardItem(toQString(written));
    item->setToolTip(plainTooltip(item->text()));
    if (column.kind == ColumnKind::Text)
        return item;
    item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    if (!std::isnan(value)) {
        const QDate date = QDateTime::fromMSecsSinceEpoch(std::llround(value), QTimeZone::utc()).date();
        item->setText(column.kind == ColumnKind::Date ? QLocale::c().toString(date, "d MMM yyyy")
                                                      : QString::number(value, 'g', 15));
    } else if (!isMissing(written)) {
        item->setForeground(errorColor);
    }
    return item;
}

} // namespace

TablePreview::TablePreview() {
    setModel(new QStandardItemModel(this));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(7 * previewRowHeight + 10);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(previewRowHeight);
    verticalHeader()->setDefaultSectionSize(previewRowHeight);
    horizontalHeader()->setMaximumSectionSize(120);
    horizontalHeader()->setStretchLastSection(true);
}

void TablePreview::setTable(const std::shared_ptr<const Table>& table) {
    if (!table || table == shown_.lock())
        return;
    shown_ = table;
    auto* cells = static_cast<QStandardItemModel*>(model());
    cells->clear();
    const std::size_t rows = std::min(table->rowCount, previewRows);
    for (const Column& column :
         std::span(table->columns).first(std::min(table->columns.size(), previewColumns))) {
        const std::vector<double> values = column.kind == ColumnKind::Text
                                               ? std::vector<double>(rows)
                                               : readValues(*table, column, judgedRows).values;
        QList<QStandardItem*> items;
        for (std::size_t row = 0; row < rows; ++row)
            items << makeCell(table->text(row, column), column, values[row]);
        cells->appendColumn(items);
        cells->setHeaderData(cells->columnCount() - 1, Qt::Horizontal, column.name);
    }
    resizeColumnsToContents();
}

} // namespace inlay::ui
