#include "core/support/file_io.h"

#include "core/support/json.h"
#include "core/support/parallel.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

namespace inlay::test {
using testing::HasSubstr;

namespace {

/// For a process of its own: it prints why it could not replace the file, and exits with 1.
[[noreturn]] void replaceAndExit(const QString& path, const QByteArray& bytes) {
    const std::string error = errorOf([&] { writeAtomically(std::array{OutputFile{path, bytes}}); });
    std::fputs(error.c_str(), stderr);
    std::_Exit(error.empty() ? 0 : 1);
}

} // namespace

TEST(FileIoDeathTest, AFullDiskLeavesTheOldFileWholeAndSaysWhy) {
    const Scratch scratch;
    const QString path = scratch.write("poster.inlay", "old");
    const auto fillDisk = [&](qsizetype size) {
        const rlimit room{1000, 1000};
        setrlimit(RLIMIT_FSIZE, &room);
        std::signal(SIGXFSZ, SIG_IGN);
        replaceAndExit(path, QByteArray(size, 'x'));
    };
    // The smaller one fits Qt's buffer, and fails only when that is flushed.
    for (const qsizetype size : {2000, 1'000'000}) {
        EXPECT_EXIT(fillDisk(size), testing::ExitedWithCode(1), "poster.inlay: cannot be written: .+");
        EXPECT_EQ(scratch.read("poster.inlay"), "old");
        EXPECT_EQ(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"poster.inlay"});
    }
}

TEST(FileIoDeathTest, AReadOnlyFolderLeavesTheOldFileWholeAndSaysWhy) {
    const Scratch scratch;
    const QString path = scratch.write("poster.inlay", "old");
    const auto writeAsGuest = [&] {
        constexpr uid_t nobody = 65534;
        if (geteuid() == 0 && setuid(nobody) != 0)
            std::_Exit(2);
        replaceAndExit(path, "new");
    };
    QFile::setPermissions(path, QFile::Permissions(0x6666));
    QFile::setPermissions(scratch.path(), QFile::Permissions(0x5555));
    EXPECT_EXIT(writeAsGuest(), testing::ExitedWithCode(1),
                "poster.inlay: cannot be written: Permission denied");
    QFile::setPermissions(scratch.path(), QFile::Permissions(0x7700));
    EXPECT_EQ(scratch.read("poster.inlay"), "old");
}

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
