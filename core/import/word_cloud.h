#pragma once

#include "core/document/node.h"
#include "core/media/library.h"

namespace inlay {

inline constexpr int usualCloudWords = 100;

struct WordCount {
    QString word;
    double count = 0;
};

struct WordCounts {
    std::vector<WordCount> words; ///< the most frequent first
    QStringList notes;            ///< whole messages on what was read and what was left out
};

/// Spellings that differ only in case are one word. Numbers, single letters and the commonest words of
/// English are left out.
WordCounts countWords(const QString& text);

/// From a table of words and amounts, or else from a plain text. Throws InputError.
WordCounts readWordCounts(const QString& path, MediaLibrary& media, const Properties& tableFields = {});

/// A pack group of at most that many of the words, where the area of a word's type follows its count. Adds to
/// the notes, and throws InputError if there are no words.
Node wordCloudOf(WordCounts& counts, int mostWords);

} // namespace inlay
