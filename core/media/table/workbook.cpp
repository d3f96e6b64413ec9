#include "core/media/table/workbook.h"

#include "core/media/table/workbook_sink.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QRegularExpression>
#include <QtEndian>

#include <orcus/orcus_xlsx.hpp>

namespace inlay {
namespace {

enum class Shown { Plain, Percent, Date };

/// liborcus allocates whatever the archive's directory claims, so add that up first.
std::int64_t unpackedBytes(const QByteArray& zip) {
    constexpr qsizetype endSize = 22;
    constexpr qsizetype entrySize = 46;
    const auto word = [&](qsizetype at) { return qFromLittleEndian<quint16>(zip.constData() + at); };
    const auto longWord = [&](qsizetype at) { return qFromLittleEndian<quint32>(zip.constData() + at); };
    const qsizetype end = zip.lastIndexOf("PK\5\6");
    if (end < 0 || end + endSize > zip.size())
        return 0;
    std::int64_t total = 0;
    for (qsizetype at = longWord(end + 16); at + entrySize <= zip.size() && zip.sliced(at, 4) == "PK\1\2";
         at += entrySize + word(at + 28) + word(at + 30) + word(at + 32))
        total += longWord(at + 24);
    return total;
}

Shown shownBy(std::size_t id, const xlsx::ss::styles& styles) {
    // Quoted and escaped text, colours and conditions say nothing of the kind.
    static const QRegularExpression literal(R"("[^"]*"|\\.|\[[^\]]*\])");
    static const QRegularExpression datePart("[ydYD]");
    for (std::size_t i = 0; i < styles.get_number_format_count(); ++i) {
        const xlsx::ss::number_format_t& format = *styles.get_number_format(i);
        if (format.identifier != id || format.format_string.empty())
            continue;
        const QString code = toQString(format.format_string).remove(literal);
        return code.contains(datePart) ? Shown::Date : code.contains('%') ? Shown::Percent : Shown::Plain;
    }
    // The built-in formats of ECMA-376.
    if (id == 9 || id == 10)
        return Shown::Percent;
    return (id >= 14 && id <= 17) || id == 22 ? Shown::Date : Shown::Plain;
}

QString spell(double value, Shown shown, const std::array<int, 3>& dayZero) {
    constexpr int digits = 15;
    constexpr double lastDay = 2'958'465;
    if (shown == Shown::Percent)
        return QString::number(value * 100, 'g', digits) + '%';
    if (shown == Shown::Plain || !(value >= 0 && value <= lastDay))
        return QString::number(value, 'g', digits);
    const QDateTime time =
        QDate(dayZero[0], dayZero[1], dayZero[2]).startOfDay(Qt::UTC).addSecs(std::llround(value * 86'400));
    return value == std::floor(value) ? time.date().toString(Qt::ISODate) : time.toString(Qt::ISODate);
}

Cells cellsOfSheet(xlsx::Sheet& sheet, const xlsx::Workbook& book, const QString& file) {
    std::vector<Shown> shownByFormat;
    for (std::size_t i = 0; i < book.styles.get_cell_formats_count(); ++i)
        shownByFormat.push_back(shownBy(book.styles.get_cell_format(i)->number_format, book.styles));
    std::ranges::stable_sort(sheet.entries, {}, &xlsx::Entry::place);
    std::ranges::sort(sheet.formats);
    const auto shownAt = [&](xlsx::Place place) {
        const auto found = std::ranges::lower_bound(sheet.formats, std::pair(place, std::size_t{0}));
        const bool known =
            found != sheet.formats.end() && found->first == place && found->second < shownByFormat.size();
        return known ? shownByFormat[found->second] : Shown::Plain;
    };
    const auto byColumn = [](const xlsx::Entry& entry) { return entry.place.column; };
    const auto [left, right] = std::ranges::minmax(sheet.entries, {}, byColumn);

    Cells cells(file);
    for (auto entry = sheet.entries.begin(); entry != sheet.entries.end();) {
        const auto row = entry->place.row;
        for (std::int64_t column = left.place.column; column <= right.place.column; ++column) {
            const xlsx::Place place{row, static_cast<xlsx::ss::col_t>(column)};
            std::string text;
            for (; entry != sheet.entries.end() && entry->place == place; ++entry) {
                if (const auto* string = std::get_if<xlsx::SharedString>(&entry->value))
                    text = book.strings.all.at(string->index);
                else
                    text = spell(std::get<double>(entry->value), shownAt(place), book.dayZero).toStdString();
            }
            cells.addCell(text);
        }
        cells.endRow(static_cast<std::uint32_t>(row) + 1);
    }
    return cells;
}

WorkbookSheet pickSheet(xlsx::Workbook& book, const QString& file, const QString& wanted) {
    QStringList names;
    xlsx::Sheet* picked = nullptr;
    for (xlsx::Sheet& sheet : book.sheets) {
        if (sheet.entries.empty())
            continue;
        names << toQString(sheet.name);
        if (!picked && (wanted.isEmpty() || wanted.compare(names.back(), Qt::CaseInsensitive) == 0))
            picked = &sheet;
    }
    if (names.isEmpty())
        throw InputError(file, "there is no sheet with cells in it");
    if (!picked)
        throw InputError(file, QString("there is no sheet \"%1\"; it has %2").arg(wanted, names.join(", ")));
    return {cellsOfSheet(*picked, book, file), names};
}

} // namespace

WorkbookSheet readWorkbook(const QByteArray& bytes, const QString& file, const QString& sheet) {
    if (unpackedBytes(bytes) > limits::fileBytes)
        throw InputError(
            file, QString("unpacked, it is larger than the limit of %1 MB").arg(limits::fileBytes >> 20));
    try {
        xlsx::Workbook book;
        orcus::orcus_xlsx(&book).read_stream({bytes.constData(), static_cast<std::size_t>(bytes.size())});
        return pickSheet(book, file, sheet);
    } catch (const InputError&) {
        throw;
    } catch (const std::exception& error) {
        throw InputError(file, QString("it cannot be read as an .xlsx workbook (%1)").arg(error.what()));
    }
}

} // namespace inlay
