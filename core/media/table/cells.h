#pragma once

#include <QString>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace inlay {

/// Without the spaces around it, non-breaking ones too.
std::string_view trimmed(std::string_view utf8);

/// Rows of UTF-8 text, before anything is known of their meaning. Empty rows are not kept.
class Cells {
public:
    /// `file` is named when a limit is passed.
    explicit Cells(QString file) : file_(std::move(file)) {}

    void addCell(std::string_view text);
    /// `number` is the row's in a spreadsheet program. Throws InputError past the limit.
    void endRow(std::uint32_t number);

    std::size_t rowCount() const { return numbers_.size(); }
    std::uint32_t numberOf(std::size_t row) const { return numbers_[row]; }
    std::size_t widthOf(std::size_t row) const { return rowStarts_[row + 1] - rowStarts_[row]; }
    /// The width up to the last cell that holds anything.
    std::size_t filledWidthOf(std::size_t row) const;

    /// Empty past the row's end.
    std::string_view at(std::size_t row, std::size_t column) const {
        if (column >= widthOf(row))
            return {};
        const std::size_t cell = rowStarts_[row] + column;
        return {bytes_.data() + cellStarts_[cell], cellStarts_[cell + 1] - cellStarts_[cell]};
    }

private:
    QString file_;
    std::string bytes_;
    std::vector<std::uint32_t> cellStarts_{0};
    std::vector<std::uint32_t> rowStarts_{0};
    std::vector<std::uint32_t> numbers_;
};

} // namespace inlay
