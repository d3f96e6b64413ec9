#include "core/media/table/numbers.h"

#include "core/media/table/cells.h"

#include <array>
#include <charconv>
#include <cmath>
#include <span>

namespace inlay {
namespace {

using Spellings = std::span<const std::string_view>;

constexpr auto unitSpellings = std::to_array<std::string_view>(
    {"US$", "CA$", "AU$", "NZ$", "HK$", "R$",  "A$",  "C$",  "$",   "€",   "£",   "¥",   "￥",  "₹",
     "₩",   "₽", "₺",   "₪",   "₫",   "₴",   "₦",   "₱",   "฿",   "USD", "EUR", "GBP", "CHF", "JPY",
     "CNY", "INR", "AUD", "CAD", "SEK", "NOK", "DKK", "PLN", "BRL", "kr.", "kr",  "zł",  "Kč",  "%"});
constexpr auto minusSpellings = std::to_array<std::string_view>({"-", "−", "–"});
/// Besides the point or the comma.
constexpr auto groupSeparators =
    std::to_array<std::string_view>({" ", "\u00a0", "\u202f", "\u2009", "'", "’"});

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

std::string_view takeFirst(std::string_view& text, Spellings spellings) {
    if (text.empty() || isDigit(text.front()))
        return {};
    for (const std::string_view spelling : spellings) {
        if (text.starts_with(spelling)) {
            text = trimmed(text.substr(spelling.size()));
            return spelling;
        }
    }
    return {};
}

std::string_view takeLast(std::string_view& text, Spellings spellings) {
    if (text.empty() || isDigit(text.back()))
        return {};
    for (const std::string_view spelling : spellings) {
        if (text.ends_with(spelling)) {
            text = trimmed(text.substr(0, text.size() - spelling.size()));
            return spelling;
        }
    }
    return {};
}

bool takeBrackets(std::string_view& text, std::string_view open, char close) {
    if (text.size() <= open.size() || !text.starts_with(open) || !text.ends_with(close))
        return false;
    text = trimmed(text.substr(open.size(), text.size() - open.size() - 1));
    return true;
}

/// Digits in groups of three, or of two as in India, then decimals after `mark` and an exponent.
double readDigits(std::string_view text, char mark, char separator) {
    std::array<char, 400> plain; // NOLINT(*-member-init): filled as far as it is read
    if (text.empty() || text.size() > plain.size() || !(isDigit(text.front()) || text.front() == mark))
        return notANumber;
    std::size_t size = 0;
    std::size_t run = 0;
    bool grouped = false;
    while (!text.empty() && text.front() != mark && text.front() != 'e' && text.front() != 'E') {
        if (isDigit(text.front())) {
            plain[size++] = text.front();
            text.remove_prefix(1);
            ++run;
            continue;
        }
        if (text.front() == separator)
            text.remove_prefix(1);
        else if (takeFirst(text, groupSeparators).empty())
            return notANumber;
        if (run > 3 || (grouped && run < 2) || plain[0] == '0')
            return notANumber;
        grouped = true;
        run = 0;
    }
    if (grouped && run != 3)
        return notANumber;
    for (const char c : text) {
        if (c == separator)
            return notANumber;
        plain[size++] = c == mark ? '.' : c;
    }
    double value = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + size, value);
    return error == std::errc() && end == plain.data() + size ? value : notANumber;
}

} // namespace

std::optional<WrittenNumber> scanNumber(std::string_view text) {
    // Both are how a spreadsheet is told to leave a number alone.
    if (!takeBrackets(text, "=\"", '"') && text.starts_with('\''))
        text.remove_prefix(1);

    WrittenNumber number;
    bool negative = takeBrackets(text, "(", ')') || !takeFirst(text, minusSpellings).empty();
    if (!negative && text.starts_with('+'))
        text.remove_prefix(1);
    number.prefix = takeFirst(text, unitSpellings);
    number.suffix = takeLast(text, unitSpellings);
    negative = negative || takeBrackets(text, "(", ')') || !takeFirst(text, minusSpellings).empty() ||
               !takeLast(text, minusSpellings).empty();

    const double sign = negative ? -1 : 1;
    number.withPoint = sign * readDigits(text, '.', ',');
    const bool hasMarks = std::ranges::any_of(text, [](char c) { return c == '.' || c == ','; });
    number.withComma = hasMarks ? sign * readDigits(text, ',', '.') : number.withPoint;
    if (std::isnan(number.withPoint) && std::isnan(number.withComma))
        return std::nullopt;
    return number;
}

bool isMissing(std::string_view text) {
    static constexpr auto spellings =
        std::to_array<std::string_view>({"", "-", "–", "—", "..", "...", "…", "n/a", "N/A", "NA", "na",
                                         "n.a.", "#N/A", "null", "NULL", "None", "NaN", "nan"});
    return text.size() <= 4 && std::ranges::find(spellings, text) != spellings.end();
}

} // namespace inlay
