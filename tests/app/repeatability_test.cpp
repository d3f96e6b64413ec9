#include "tests/app/program.h"

#include <QDir>

#include <gtest/gtest.h>

namespace inlay::test {
namespace {

TEST(Repeatability, ThePosterIsTheSameInAnyLocaleAndFolderAndOnOneThread) {
    const QString poster = dataPath("samples/life/life.inlay");
    const Scratch usual;
    ASSERT_EQ(runInlay(usual, {"export", poster, "-o", "a.svg"}).exitCode, 0);

    const Scratch other;
    const QMap<QString, QString> variables{{"LANG", "de_DE.UTF-8"},
                                           {"LC_ALL", "de_DE.UTF-8"},
                                           {"TZ", "Asia/Tokyo"},
                                           {"OPENCV_FOR_THREADS_NUM", "1"}};
    const QString relative = QDir(other.path()).relativeFilePath(poster);
    ASSERT_EQ(runInlay(other, {"export", relative, "-o", "a.svg"}, variables).exitCode, 0);
    EXPECT_TRUE(usual.read("a.svg") == other.read("a.svg"));
}

} // namespace
} // namespace inlay::test
