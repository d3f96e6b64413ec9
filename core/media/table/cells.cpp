#include "core/media/table/cells.h"

#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <optional>

namespace inlay {
namespace {

/// Titles, a header and a total do not count against the limit.
constexpr std::size_t spareRows = 64;

bool isPlainCharacter(char c) {
    return c > ' ' && c <= '~';
}

/// The text with its separate accents, as macOS writes them, joined to their letters. Nothing if it has none.
std::optional<std::string> withAccentsJoined(std::string_view utf8) {
    constexpr unsigned char firstAccentLead = 0xcc; // U+0300
    constexpr std::size_t longestName = 1024;       // normalising is quadratic in a run of accents
    if (utf8.size() > longestName ||
        std::ranges::none_of(utf8, [](unsigned char c) { return c >= firstAccentLead; }))
        return std::nullopt;
    const QString text = toQString(utf8);
    // Where it joins nothing, normalising would only replace the variant ideographs of people's names.
    const QString joined = text.normalized(QString::NormalizationForm_C);
    return joined.size() < text.size() ? std::optional(joined.toStdString()) : std::nullopt;
}

} // namespace

std::string_view trimmed(std::string_view utf8) {
    static constexpr std::array<std::string_view, 9> spaces{" ",      "\t",     "\r",     "\n",    "\u00a0",
                                                            "\u2009", "\u202f", "\u200b", "\ufeff"};
    while (!utf8.empty() && !(isPlainCharacter(utf8.front()) && isPlainCharacter(utf8.back()))) {
        const std::size_t before = utf8.size();
        for (const std::string_view space : spaces) {
            if (utf8.starts_with(space))
                utf8.remove_prefix(space.size());
            if (utf8.ends_with(space))
                utf8.remove_suffix(space.size());
        }
        if (utf8.size() == before)
            break;
    }
    return utf8;
}

void Cells::addCell(std::string_view text) {
    if (cellStarts_.size() - rowStarts_.back() > limits::tableColumns)
        throw InputError(file_,
                         QString("a row has more than the limit of %1 cells").arg(limits::tableColumns));
    // A workbook can repeat one long string at no cost to its own size.
    if (bytes_.size() + text.size() + cellStarts_.size() > limits::fileBytes)
        throw InputError(file_,
                         QString("the cells hold more than the limit of %1 MB").arg(limits::fileBytes >> 20));
    const std::optional<std::string> joined = withAccentsJoined(text);
    bytes_ += trimmed(joined ? *joined : text);
    cellStarts_.push_back(static_cast<std::uint32_t>(bytes_.size()));
}

void Cells::endRow(std::uint32_t number) {
    if (cellStarts_[rowStarts_.back()] == bytes_.size()) {
        cellStarts_.resize(rowStarts_.back() + 1);
        return;
    }
    if (rowCount() >= limits::rows + spareRows)
        throw InputError(file_, QString("there are more rows than the limit of %1").arg(limits::rows));
    rowStarts_.push_back(static_cast<std::uint32_t>(cellStarts_.size() - 1));
    numbers_.push_back(number);
}

std::size_t Cells::filledWidthOf(std::size_t row) const {
    std::size_t width = widthOf(row);
    while (at(row, width - 1).empty())
        --width;
    return width;
}

} // namespace inlay
