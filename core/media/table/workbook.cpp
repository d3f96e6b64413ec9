#include "core/media/table/workbook.h"

#include "core/media/table/archive.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QTimeZone>
#include <QXmlStreamReader>

// The parts of ECMA-376 that hold cells' values. liborcus 0.17 would read them too, but it silently drops
// inline strings and sheets with absolute paths, both of which common programs write.

namespace inlay {
namespace {

enum class Shown { Plain, Percent, Date };

Shown shownBy(int formatId, QString code) {
    // Quoted and escaped text, colours and conditions say nothing of the kind.
    static const QRegularExpression literal(R"("[^"]*"|\\.|\[[^\]]*\])");
    static const QRegularExpression datePart("[ydYD]");
    if (!code.isEmpty())
        return code.remove(literal).contains(datePart) ? Shown::Date
               : code.contains('%')                    ? Shown::Percent
                                                       : Shown::Plain;
    // The built-in formats.
    if (formatId == 9 || formatId == 10)
        return Shown::Percent;
    return (formatId >= 14 && formatId <= 17) || formatId == 22 ? Shown::Date : Shown::Plain;
}

QString spell(double value, Shown shown, QDate dayZero) {
    constexpr int digits = 15;
    constexpr double lastDay = 2'958'465;
    if (shown == Shown::Percent)
        return QString::number(value * 100, 'g', digits) + '%';
    if (shown == Shown::Plain || !(value >= 0 && value <= lastDay))
        return QString::number(value, 'g', digits);
    const QDateTime time = dayZero.startOfDay(QTimeZone::utc()).addSecs(std::llround(value * 86'400));
    return value == std::floor(value) ? time.date().toString(Qt::ISODate) : time.toString(Qt::ISODate);
}

/// By its name without a prefix, since the strict and the usual format have different namespaces.
QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

/// The text of a string or of its runs, without the hints on pronunciation.
QString readRichText(QXmlStreamReader& xml, bool inRun = false) {
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r" && !inRun)
            text += readRichText(xml, true);
        else
            xml.skipCurrentElement();
    }
    return text;
}

/// From 0, out of a place such as "BC12".
std::optional<std::size_t> columnOf(const QString& place) {
    constexpr int mostLetters = 3;
    std::size_t column = 0;
    for (int i = 0; i < std::min<qsizetype>(place.size(), mostLetters) && place[i] >= 'A' && place[i] <= 'Z';
         ++i)
        column = column * 26 + (place[i].unicode() - 'A' + 1);
    return column > 0 ? std::optional(column - 1) : std::nullopt;
}

class Workbook {
public:
    Workbook(const QByteArray& bytes, const QString& file) : archive_(bytes, file), file_(file) {
        const QString book = relationsOf({}).value("officeDocument");
        const QHash<QString, QString> parts = relationsOf(book);
        forEachElement(book, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"sheet")
                sheets.emplace_back(attributeOf(xml, u"name"), parts.value(attributeOf(xml, u"id")));
            else if (xml.name() == u"workbookPr" &&
                     QStringList{"1", "true"}.contains(attributeOf(xml, u"date1904")))
                dayZero_ = {1904, 1, 1};
        });
        if (sheets.empty())
            throw InputError(file, "it is a zip file, but no .xlsx workbook");
        forEachElement(parts.value("sharedStrings"), [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings_.push_back(readRichText(xml).toStdString());
        });
        readFormats(parts.value("styles"));
    }

    /// Without unpacking a long sheet, which counts as filled.
    bool hasCells(const QString& part) {
        constexpr qsizetype longest = 1 << 18;
        return archive_.read(part, longest).size() == longest || readSheet(part).rowCount() > 0;
    }

    Cells readSheet(const QString& part) {
        Cells cells(file_);
        std::uint32_t number = 0;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"row")
                return;
            number = std::max(number + 1, attributeOf(xml, u"r").toUInt());
            for (std::size_t column = 0; xml.readNextStartElement();) {
                const std::size_t wanted = columnOf(attributeOf(xml, u"r")).value_or(column);
                const std::string text = readCell(xml);
                for (; column <= wanted; ++column) {
                    countCell();
                    cells.addCell(column == wanted ? text : std::string_view());
                }
            }
            cells.endRow(number);
        });
        return cells;
    }

    /// Each one's name and part.
    std::vector<std::pair<QString, QString>> sheets;

private:
    template <class Visit>
    void forEachElement(const QString& part, const Visit& visit) {
        const QByteArray bytes = archive_.read(part);
        QXmlStreamReader xml(bytes);
        while (!bytes.isEmpty() && !xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::DTD)
                xml.raiseError("it declares entities");
            else if (xml.isStartElement())
                visit(xml);
        }
        if (xml.hasError())
            throw InputError(file_,
                             QString("its part \"%1\" cannot be read: %2").arg(part, xml.errorString()));
    }

    /// The parts that `part` refers to, by id and by type.
    QHash<QString, QString> relationsOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        QHash<QString, QString> parts;
        forEachElement(folder + "_rels/" + part.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
            const QString target = attributeOf(xml, u"Target");
            const QString path = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
            parts.insert(attributeOf(xml, u"Id"), path);
            parts.insert(attributeOf(xml, u"Type").section('/', -1), path);
        });
        return parts;
    }

    void readFormats(const QString& part) {
        QHash<int, QString> codes;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt") {
                codes.insert(attributeOf(xml, u"numFmtId").toInt(), attributeOf(xml, u"formatCode"));
            } else if (xml.name() == u"cellXfs") {
                for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                    const int id = attributeOf(xml, u"numFmtId").toInt();
                    formats_ << shownBy(id, codes.value(id));
                }
            }
        });
    }

    std::string readCell(QXmlStreamReader& xml) {
        const QString type = attributeOf(xml, u"t");
        const Shown shown = formats_.value(attributeOf(xml, u"s").toInt());
        QString value;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                value = readRichText(xml);
            else
                xml.skipCurrentElement();
        }
        if (value.isEmpty())
            return {};
        if (type == "s") {
            if (value.toULongLong() >= strings_.size())
                throw InputError(file_, "a cell refers to a text that it does not hold");
            countCell(strings_[value.toULongLong()].size());
            return strings_[value.toULongLong()];
        }
        if (type == "b")
            return value == "0" ? "FALSE" : "TRUE";
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        return (isNumber && (type.isEmpty() || type == "n") ? spell(number, shown, dayZero_) : value)
            .toStdString();
    }

    /// A few bytes can name a far column or repeat a long text.
    void countCell(std::size_t bytes = sizeof(std::uint32_t)) {
        cellBytes_ += static_cast<std::int64_t>(bytes);
        if (cellBytes_ > limits::fileBytes)
            throw InputError(
                file_, QString("its cells take more than the limit of %1 MB").arg(limits::fileBytes >> 20));
    }

    Archive archive_;
    QString file_;
    std::vector<std::string> strings_;
    QList<Shown> formats_;
    QDate dayZero_{1899, 12, 30};
    std::int64_t cellBytes_ = 0;
};

} // namespace

WorkbookSheet readWorkbook(const QByteArray& bytes, const QString& file, const QString& sheet) {
    Workbook book(bytes, file);
    std::optional<Cells> picked;
    QStringList filled;
    for (const auto& [name, part] : book.sheets) {
        const bool wanted = !picked && (sheet.isEmpty() || sheet.compare(name, Qt::CaseInsensitive) == 0);
        if (wanted)
            picked = book.readSheet(part);
        if (wanted ? picked->rowCount() > 0 : book.hasCells(part))
            filled << name;
        else if (wanted)
            picked.reset();
    }
    if (filled.isEmpty())
        throw InputError(file, "there is no sheet with cells in it");
    if (!picked)
        throw InputError(file, QString("there is no sheet \"%1\"; it has %2").arg(sheet, filled.join(", ")));
    return {std::move(*picked), filled};
}

} // namespace inlay
