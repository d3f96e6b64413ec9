#include "core/media/table/delimited.h"

#include "core/support/errors.h"

#include <csv.h>

#include <map>

namespace inlay {
namespace {

/// libcsv, filling Cells.
class Splitter {
public:
    Splitter(char delimiter, const QString& file) : cells_(file) {
        csv_init(&parser_, CSV_REPALL_NL);
        csv_set_delim(&parser_, delimiter);
        // It grows its buffer by this much at a time.
        csv_set_blk_size(&parser_, blockBytes);
    }
    ~Splitter() { csv_free(&parser_); }
    Splitter(const Splitter&) = delete;
    Splitter& operator=(const Splitter&) = delete;

    /// Whether the text ends outside quotes.
    bool split(std::string_view text) {
        for (std::size_t start = 0; start < text.size() && !failure_; start += blockBytes) {
            const std::string_view block = text.substr(start, blockBytes);
            if (csv_parse(&parser_, block.data(), block.size(), takeCell, takeRowEnd, this) != block.size())
                throw std::bad_alloc();
        }
        // Strictness is wanted only here: an inch mark in the middle of a cell is common and harmless.
        csv_set_opts(&parser_, CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI);
        const bool closed = csv_fini(&parser_, takeCell, takeRowEnd, this) == 0;
        if (failure_)
            std::rethrow_exception(failure_);
        return closed;
    }

    Cells& cells() { return cells_; }
    std::uint32_t rowNumber() const { return rowNumber_; }

private:
    static constexpr std::size_t blockBytes = 1 << 18;

    /// Exceptions must not pass through C.
    template <class Action>
    void guarded(const Action& action) {
        try {
            if (!failure_)
                action();
        } catch (...) {
            failure_ = std::current_exception();
        }
    }

    static void takeCell(void* text, std::size_t size, void* splitter) {
        auto& self = *static_cast<Splitter*>(splitter);
        self.afterReturn_ = false;
        self.guarded([&] { self.cells_.addCell({static_cast<const char*>(text), size}); });
    }

    static void takeRowEnd(int terminator, void* splitter) {
        auto& self = *static_cast<Splitter*>(splitter);
        if (std::exchange(self.afterReturn_, terminator == '\r') && terminator == '\n')
            return;
        self.guarded([&] { self.cells_.endRow(self.rowNumber_++); });
    }

    csv_parser parser_{};
    Cells cells_;
    std::uint32_t rowNumber_ = 1;
    bool afterReturn_ = false;
    std::exception_ptr failure_;
};

/// The share of rows that have the most common width, counting only widths above one.
double evennessOf(std::string_view sample, char delimiter, const QString& file) {
    Splitter splitter(delimiter, file);
    splitter.split(sample);
    const Cells& cells = splitter.cells();
    std::map<std::size_t, double> shares;
    double best = 0;
    for (std::size_t row = 0; row < cells.rowCount(); ++row) {
        if (cells.widthOf(row) > 1)
            best = std::max(best, shares[cells.widthOf(row)] += 1.0 / cells.rowCount());
    }
    return best;
}

char guessDelimiter(std::string_view text, const QString& file) {
    constexpr std::size_t sampleBytes = 16'000;
    char best = ',';
    double bestEvenness = 0;
    // A comma comes last and so loses ties, since it also turns up inside names and numbers.
    for (const char delimiter : {'\t', ';', '|', ','}) {
        const double evenness = evennessOf(text.substr(0, sampleBytes), delimiter, file);
        if (evenness > bestEvenness) {
            best = delimiter;
            bestEvenness = evenness;
        }
    }
    return best;
}

/// Takes a first line such as sep=; off the text, all but its end.
std::optional<char> takeDeclaredDelimiter(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    const std::string_view bare = line.substr(line.starts_with('"') ? 1 : 0);
    if (bare.size() < 5 || !(bare.starts_with("sep=") || bare.starts_with("SEP=")))
        return std::nullopt;
    text.remove_prefix(line.size());
    return bare[4];
}

} // namespace

DelimitedText splitDelimited(std::string_view text, const QString& file) {
    const std::optional<char> declared = takeDeclaredDelimiter(text);
    const char delimiter = declared ? *declared : guessDelimiter(text, file);
    Splitter splitter(delimiter, file);
    if (!splitter.split(text))
        throw InputError(file, QString("row %1: a quotation mark is never closed").arg(splitter.rowNumber()));
    return {std::move(splitter.cells()), delimiter};
}

} // namespace inlay
