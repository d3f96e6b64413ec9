#include "core/media/table/table.h"

#include "core/media/table/delimited.h"
#include "core/media/table/encoding.h"
#include "core/media/table/structure.h"
#include "core/media/table/workbook.h"
#include "core/support/errors.h"
#include "core/support/json.h"

#include <QFileInfo>

namespace inlay {
namespace {

Table tableFromWorkbook(const QByteArray& bytes, const QString& file, const TableOptions& options) {
    WorkbookSheet read = readWorkbook(bytes, file, options.sheet);
    Table table{file, options, std::move(read.cells)};
    table.markIsCertain = true;
    table.sheets = read.filledSheets;
    if (options.sheet.isEmpty() && table.sheets.size() > 1)
        table.guesses << QString("the sheet \"%1\" was read; the others are: %2")
                             .arg(table.sheets.front(), table.sheets.mid(1).join(", "));
    return table;
}

Table tableFromText(const QByteArray& bytes, const QString& file, const TableOptions& options) {
    QStringList guesses;
    const QByteArray text = decodeText(bytes, options.encoding, file, guesses);
    DelimitedText read = splitDelimited({text.constData(), static_cast<std::size_t>(text.size())}, file);
    Table table{file, options, std::move(read.cells)};
    table.likelyMark = read.delimiter == ';' ? DecimalMark::Comma : DecimalMark::Point;
    table.guesses = guesses;
    return table;
}

} // namespace

const Column* Table::findColumn(const QString& name) const {
    auto found = std::ranges::find(columns, name, &Column::name);
    if (found == columns.end())
        found = std::ranges::find(columns, foldedName(name),
                                  [](const Column& each) { return foldedName(each.name); });
    return found != columns.end() ? &*found : nullptr;
}

const Column& Table::column(const QString& name) const {
    if (const Column* found = findColumn(name))
        return *found;
    QStringList names;
    for (const Column& each : columns)
        names << '"' + each.name + '"';
    throw InputError(file, QString("there is no column \"%1\"; it has %2").arg(name, names.join(", ")));
}

QString Table::placeOf(std::size_t row, const Column& column) const {
    return QString("row %1, column \"%2\"").arg(cells.numberOf(firstRow + row)).arg(column.name);
}

TableOptions tableOptionsOf(const Properties& node) {
    return {node.get(field::decimalMark), node.get(field::dateOrder), node.get(field::encoding),
            node.get(field::sheet)};
}

const QStringList& tableEndings() {
    static const QStringList endings{"csv", "tsv", "tab", "txt", "xlsx"};
    return endings;
}

bool isTableFile(const QString& path) {
    return tableEndings().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

Table readTable(const QByteArray& bytes, const QString& file, const TableOptions& options) {
    Table table = bytes.startsWith("PK\3\4") ? tableFromWorkbook(bytes, file, options)
                                             : tableFromText(bytes, file, options);
    findStructure(table);
    for (QString& guess : table.guesses)
        guess.prepend(file + ": ");
    return table;
}

std::shared_ptr<const Table> loadTable(const Properties& group, Sources& sources, Cache& cache) {
    const TableOptions options = tableOptionsOf(group);
    return cache.get<Table>(compactJson(group.only(field::tableFields).json()), sources, [&](Sources& own) {
        const QJsonValue link = group.raw(field::table);
        if (link.isObject())
            return std::make_shared<Table>(
                readTable(link["text"].toString().toUtf8(), "the pasted cells", options));
        return own.readAs(link.toString(), [&](const SourceFile& file) {
            return std::make_shared<Table>(readTable(file.bytes, file.path, options));
        });
    });
}

} // namespace inlay
