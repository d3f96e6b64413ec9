#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"
#include "tests/support/plates.h"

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

/// How far the corners of nine pictures move, in pixels of the usual page, when all lengths are scaled.
double driftAt(double scale, const QString& layout) {
    const Scratch scratch;
    const QStringList ids = plates::writePictures(scratch, "art", 9);
    const auto framed = [&](double factor) {
        Document document =
            documentOf(scratch, Size{900, 600} * factor,
                       QString(R"({"layout": "%1", "margin": %2, "minGap": %2, "children": []})")
                           .arg(layout)
                           .arg(8 * factor)
                           .toUtf8());
        for (int i = 0; i < ids.size(); ++i) {
            Node& picture = document.root.children.emplace_back();
            picture.id = ids[i];
            picture.set(field::source, scratch.path("art/" + ids[i] + ".svg"));
            const int row = i / 3;
            picture.set(field::frame, Box::around(Vec2{150.0 + i % 3 * 300, 100.0 + row * 200} * factor,
                                                  Size{140, 140} * factor));
        }
        return composeAfresh(document);
    };
    const Frame usual = framed(1);
    const Frame scaled = framed(scale);
    double drift = 0;
    for (const QString& id : ids)
        drift = std::max(drift, length(boxOf(scaled, id).origin() / scale - boxOf(usual, id).origin()));
    return drift;
}

TEST(Repeatability, APackingIsTheSameOnAPageOfAnyScale) {
    for (const double scale : {0.25, 3.0, 8.0})
        EXPECT_LT(driftAt(scale, "pack"), 1e-3) << scale;
}

// Ink is traced in whole pixels, so the gaps of a small page are a little less exact.
TEST(Repeatability, AContentLayoutIsTheSameToAHundredthOfThePageOnALargerOne) {
    for (const double scale : {3.0, 8.0})
        EXPECT_LT(driftAt(scale, "content"), 9) << scale;
}

} // namespace
} // namespace inlay::test
