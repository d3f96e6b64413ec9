#include "core/support/file_io.h"

#include "core/support/json.h"
#include "core/support/parallel.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
using testing::HasSubstr;

TEST(FileIo, AFailedWriteLeavesEveryOldFileWhole) {
    const Scratch scratch;
    scratch.write("blocked.svg/inside", "a folder is in the way");
    const std::vector<OutputFile> files{{scratch.write("first.svg", "old"), "new"},
                                        {scratch.path("blocked.svg"), "new"}};
    EXPECT_THAT(errorOf([&] { writeAtomically(files); }), HasSubstr("blocked.svg: cannot be written"));
    EXPECT_EQ(scratch.read("first.svg"), "old");
    EXPECT_EQ(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"first.svg"});
}

TEST(FileIo, RefusesWhatIsNoFileOrTooLarge) {
    const Scratch scratch;
    EXPECT_THAT(errorOf([&] { readFile(scratch.path("gone")); }), HasSubstr("gone: there is no such file"));
    EXPECT_THAT(errorOf([&] { readFile(scratch.path()); }), HasSubstr("is a folder"));
    ASSERT_TRUE(QFile::resize(scratch.write("huge", ""), 300 << 20));
    EXPECT_THAT(errorOf([&] { readFile(scratch.path("huge")); }), HasSubstr("256 MB"));
}

TEST(FileIo, InsideFollowsLinksAndWholeNames) {
    const Scratch scratch;
    scratch.write("art/sub/a.png", "x");
    QFile::link(scratch.write("art-private/b.png", "x"), scratch.path("art/link.png"));
    EXPECT_TRUE(isInside(scratch.path("art/sub/a.png"), scratch.path("art")));
    EXPECT_TRUE(isInside(scratch.path("gone/sub/a.png"), scratch.path("gone")));
    EXPECT_FALSE(isInside(scratch.path("art-private/b.png"), scratch.path("art")));
    EXPECT_FALSE(isInside(scratch.path("art/../art-private/b.png"), scratch.path("art")));
    EXPECT_FALSE(isInside(scratch.path("art/link.png"), scratch.path("art")));
}

TEST(Json, ReadsByteOrderMarksAndNamesTheLine) {
    EXPECT_EQ(parseJsonObject("\xef\xbb\xbf{\"a\": 1}", "f").value("a").toInt(), 1);
    EXPECT_EQ(parseJsonObject(QByteArray("\xff\xfe{\0}\0", 6), "f"), QJsonObject());
    EXPECT_THAT(errorOf([] { parseJsonObject("{\n\"a\": 1,\n?}", "f.json"); }), HasSubstr("f.json: line 3"));
}

TEST(Parallel, RunsEveryNestedJobOnceAndRethrows) {
    std::vector<std::atomic<int>> runs(200);
    forEachInParallel(
        10, [&](std::size_t i) { forEachInParallel(20, [&](std::size_t j) { ++runs[i * 20 + j]; }); });
    EXPECT_TRUE(std::ranges::all_of(runs, [](const std::atomic<int>& count) { return count == 1; }));
    const auto failing = [](std::size_t i) {
        if (i >= 3)
            throw InputError(QString::number(i));
    };
    EXPECT_EQ(errorOf([&] { forEachInParallel(50, failing); }), "3");
}

} // namespace inlay::test
