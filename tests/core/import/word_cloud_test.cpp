#include "core/import/word_cloud.h"

#include "core/document/fields/leaf.h"
#include "tests/support/scratch.h"

#include <gtest/gtest.h>

namespace inlay::test {
namespace {

QString spelled(const WordCounts& counts) {
    QStringList parts;
    for (const WordCount& each : counts.words)
        parts << QString("%1 %2").arg(each.word).arg(each.count);
    return parts.join(", ");
}

TEST(WordCloud, CountsWordsInAnyCaseAndSaysWhatItLeftOut) {
    const WordCounts counts =
        countWords("Rivers feed the sea. The sea, in 1900, didn’t feed rivers; Zürich's rivers did.");
    EXPECT_EQ(spelled(counts), "rivers 3, feed 2, sea 2, Zürich's 1");
    EXPECT_TRUE(counts.notes.join(' ').contains("left out"));
}

TEST(WordCloud, AddsUpATablesRowsAndGivesEqualCountsEqualType) {
    const Scratch scratch;
    MediaLibrary media;
    WordCounts counts = readWordCounts(
        scratch.write("w.csv", "word,count\nox,4\nhippopotamus,3\nHippopotamus,1\nant,1\nfly,0.5\n"), media);
    const Node cloud = wordCloudOf(counts, 3);
    ASSERT_EQ(cloud.children.size(), 3U);
    EXPECT_EQ(cloud.children[0].get(field::fontSize), cloud.children[1].get(field::fontSize));
    EXPECT_EQ(cloud.children[0].get(field::fontSize), 2 * cloud.children[2].get(field::fontSize));
    EXPECT_TRUE(counts.notes.back().contains("of 4 words, the 3"));
}

TEST(WordCloud, RefusesAFileWithoutWords) {
    const Scratch scratch;
    MediaLibrary media;
    EXPECT_THROW(readWordCounts(scratch.write("empty.txt", "12 34"), media), InputError);
}

} // namespace
} // namespace inlay::test
