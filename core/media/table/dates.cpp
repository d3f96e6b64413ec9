#include "core/media/table/dates.h"

#include "core/media/table/cells.h"
#include "core/support/text.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

namespace inlay {
namespace {

constexpr double millisecondsInMinute = 60'000;
constexpr double minutesInDay = 24 * 60;

/// From 1 to 12, or 0 for another word.
int monthNamed(const QString& word) {
    static const QHash<QString, int> months = [] {
        QHash<QString, int> names{{"sept", 9}};
        for (const auto language : {QLocale::Dutch, QLocale::Italian, QLocale::Portuguese, QLocale::Spanish,
                                    QLocale::French, QLocale::German, QLocale::English}) {
            for (int month = 1; month <= 12; ++month) {
                for (const auto form : {QLocale::LongFormat, QLocale::ShortFormat})
                    names[QLocale(language).monthName(month, form).toLower().remove('.')] = month;
            }
        }
        return names;
    }();
    return months.value(word.toLower());
}

/// Takes a time of day off the end of `text`, and gives its minutes after midnight in UTC.
double takeTime(QString& text) {
    static const QRegularExpression time(
        R"([T ,]+(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = time.match(text);
    if (!match.hasMatch())
        return 0;
    const auto part = [&](int index) { return match.capturedView(index).toDouble(); };
    double hours = part(1);
    if (hours > 24 || part(2) > 59 || part(3) >= 61)
        return notANumber;
    if (match.hasCaptured(4))
        hours = std::fmod(hours, 12) + (match.captured(4).toLower() == "p" ? 12 : 0);
    const double zone = (part(6) * 60 + part(7)) * (match.captured(5) == "-" ? -1 : 1);
    const double minutes = hours * 60 + part(2) + part(3) / 60 - zone;
    text.truncate(match.capturedStart());
    return minutes;
}

double minutesTo(const QString& year, int month, int day) {
    // As in spreadsheets, a year of two digits lies between 1930 and 2029.
    const int number = year.toInt();
    const QDate date(year.size() > 2 ? number : number + (number < 30 ? 2000 : 1900), month, day);
    return date.isValid() ? QDate(1970, 1, 1).daysTo(date) * minutesInDay : notANumber;
}

/// In minutes.
WrittenDate readDay(const QString& text) {
    static const QRegularExpression yearFirst(R"(^(\d{4})(?:[-/.年](\d\d?)[-/.月](\d\d?)日?|[-/](\d\d))$)");
    static const QRegularExpression yearLast(R"(^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})$)");
    static const QRegularExpression named(
        R"(^(?:\p{L}+\.?,? (?=\d\d?\D|\p{L}))?(?:(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?)?(\p{L}{3,})\.?,?[-/ ]?)"
        R"((?:(\d\d?)(?:st|nd|rd|th)?,?[-/ ])?(\d\d|\d{4})$)");

    if (const auto match = yearFirst.match(text); match.hasMatch()) {
        const bool hasDay = match.hasCaptured(3);
        const double day = minutesTo(match.captured(1), match.captured(hasDay ? 2 : 4).toInt(),
                                     hasDay ? match.captured(3).toInt() : 1);
        return {day, day};
    }
    if (const auto match = yearLast.match(text); match.hasMatch()) {
        const int first = match.captured(1).toInt();
        const int second = match.captured(3).toInt();
        // No country puts the month first between points.
        return {minutesTo(match.captured(4), second, first),
                match.captured(2) == "." ? notANumber : minutesTo(match.captured(4), first, second)};
    }
    if (const auto match = named.match(text); match.hasMatch()) {
        const QString dayOfMonth = match.captured(1) + match.captured(3);
        const double day = minutesTo(match.captured(4), monthNamed(match.captured(2)),
                                     dayOfMonth.isEmpty() ? 1 : dayOfMonth.toInt());
        return {day, day};
    }
    return {};
}

} // namespace

std::optional<WrittenDate> scanDate(std::string_view text) {
    constexpr std::size_t longest = 64;
    if (text.size() > longest || text.find_first_of("0123456789") == std::string_view::npos)
        return std::nullopt;
    QString day = toQString(text);
    const double time = takeTime(day);
    const WrittenDate minutes = readDay(day);
    const WrittenDate date{std::round((minutes.dayFirst + time) * millisecondsInMinute),
                           std::round((minutes.monthFirst + time) * millisecondsInMinute)};
    if (std::isnan(date.dayFirst) && std::isnan(date.monthFirst))
        return std::nullopt;
    return date;
}

} // namespace inlay
