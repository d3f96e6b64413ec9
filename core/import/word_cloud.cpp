#include "core/import/word_cloud.h"

#include "core/compose/pack/sizes.h"
#include "core/document/edits.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "core/media/table/encoding.h"
#include "core/media/table/roles.h"
#include "core/media/table/values.h"
#include "core/support/text.h"
#include <QTextBoundaryFinder>

namespace inlay {
namespace {

bool isCommon(const QString& folded) {
    static const QStringList list =
        QString(
            "about after again all also am an and any are as at be because been before being between both "
            "but by can can't could did didn't do does doesn't don't down each for from had has have "
            "having he her here hers him his how i'm if in into is isn't it it's its just may me might "
            "more most much must my no nor not now of off on once one only or other our ours out over own "
            "same shall she should so some such than that that's the their theirs them then there these "
            "they this those through to too under until up upon us very was wasn't we were what when "
            "where whether which while who whom whose why will with within without won't would yet you "
            "your yours")
            .split(' ');
    static const QSet<QString> words(list.begin(), list.end());
    return words.contains(folded);
}

/// Adds up the spellings of a word, and keeps the one with the most small letters, as in mid-sentence.
class Tally {
public:
    void add(const QString& word, double count) {
        const std::size_t place =
            places_.insert(word.toCaseFolded(), places_.value(word.toCaseFolded(), words_.size())).value();
        if (place == words_.size())
            words_.push_back({word});
        if (word == word.toLower())
            words_[place].word = word;
        words_[place].count += count;
    }

    std::vector<WordCount> take() {
        std::ranges::stable_sort(words_, std::greater(), &WordCount::count);
        return std::move(words_);
    }

private:
    QHash<QString, std::size_t> places_;
    std::vector<WordCount> words_;
};

WordCounts countsIn(const Table& table) {
    const ColumnRoles roles = guessRoles(table);
    const Column& names = roles.path.empty() ? table.columns.front() : *roles.path.back();
    WordCounts counts{{}, table.guesses};
    Amounts amounts;
    amounts.values.assign(table.rowCount, 1);
    if (roles.value)
        amounts = readAmounts(table, *roles.value);
    counts.notes << amounts.guesses << amounts.gaps << amounts.faults;
    counts.notes << QString("%1: the words are from \"%2\", sized by %3")
                        .arg(table.file, names.name,
                             roles.value ? '"' + roles.value->name + '"' : QString("how often each occurs"));
    Tally tally;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        if (const QString word = toQString(table.text(row, names)).simplified();
            !word.isEmpty() && amounts.values[row] > 0)
            tally.add(word, amounts.values[row]);
    }
    counts.words = tally.take();
    if (counts.words.empty())
        throw InputError(table.file,
                         QString("no row has both a word in \"%1\" and an amount above 0").arg(names.name));
    return counts;
}

} // namespace

WordCounts countWords(const QString& text) {
    constexpr qsizetype longestWord = 40;
    Tally tally;
    int common = 0;
    QTextBoundaryFinder finder(QTextBoundaryFinder::Word, text);
    for (qsizetype from = 0, to = finder.toNextBoundary(); to >= 0;
         from = std::exchange(to, finder.toNextBoundary())) {
        const QString word = text.mid(from, to - from);
        if (word.size() < 2 || word.size() > longestWord ||
            std::ranges::none_of(word, [](QChar c) { return c.isLetter(); }))
            continue;
        if (isCommon(word.toCaseFolded().replace(u'’', '\'')))
            ++common;
        else
            tally.add(word, 1);
    }
    WordCounts counts{tally.take()};
    if (common > 0)
        counts.notes << "common English words, such as \"the\", are left out";
    return counts;
}

WordCounts readWordCounts(const QString& path, MediaLibrary& media, const Properties& tableFields) {
    Sources sources(media.files, blankDocument());
    const QByteArray bytes = sources.read(path).bytes;
    const TableOptions options = tableOptionsOf(tableFields);
    if (isTableFile(path) && !path.endsWith(".txt", Qt::CaseInsensitive))
        return countsIn(readTable(bytes, path, options));
    QStringList guesses;
    const QByteArray text = decodeText(bytes, options.encoding, path, guesses);
    if (text.contains('\0'))
        throw InputError(path, "it is neither a plain text nor a table");
    WordCounts counts = countWords(QString::fromUtf8(text));
    counts.notes << guesses;
    if (counts.words.empty())
        throw InputError(path, "there are no words in it to count");
    return counts;
}

Node wordCloudOf(WordCounts& counts, int mostWords) {
    constexpr double largestType = 96;
    constexpr std::size_t accented = 8; // one word in this many
    if (counts.words.empty())
        throw InputError("there are no words to count");
    if (std::ssize(counts.words) > mostWords) {
        counts.notes << QString("of %1 words, the %2 that count most are shown")
                            .arg(counts.words.size())
                            .arg(mostWords);
        counts.words.resize(mostWords);
    }
    Node cloud;
    cloud.id = "words";
    cloud.set(field::layout, Layout::Pack);
    cloud.set(field::sizeBy, packing::sourceSizes);
    // Words side by side must not read as one.
    cloud.set(field::minGap, 10);
    cloud.set(field::order, {"size:inward"});
    const double leastAccented = counts.words[counts.words.size() / accented].count;
    for (const WordCount& each : counts.words) {
        Node& word = cloud.children.emplace_back();
        word.id = each.word;
        word.set(field::text, each.word);
        word.set(field::fontSize,
                 std::max(field::fontSize.min,
                          std::round(100 * largestType * std::sqrt(each.count / counts.words.front().count)) /
                              100));
        word.set(field::fontWeight, 600);
        word.set(field::lineHeight, 1);
        word.setRaw(field::color, each.count > leastAccented ? "@accent" : "@ink");
    }
    QSet<QString> taken;
    assignIds(cloud, taken);
    return cloud;
}

} // namespace inlay
