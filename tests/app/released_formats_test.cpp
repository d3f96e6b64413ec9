#include "core/document/devices.h"
#include "core/document/document_file.h"
#include "core/document/format.h"
#include "core/export/placements.h"
#include "core/platform/installation.h"
#include "core/support/file_io.h"
#include "core/support/json.h"
#include "tests/support/fixtures.h"

#include <QDirIterator>

#include <gtest/gtest.h>

// Documents as each released format saved them, with the placements that they must always open to: NAME.json
// for the page, and NAME.DEVICE.json for a device. They are never made again.

namespace inlay::test {
namespace {

QStringList savedDocuments() {
    const QDir fixtures(helperPath("fixtures"));
    QStringList names;
    for (QDirIterator each(fixtures.path() + '/', {"*.inlay"}, QDir::Files, QDirIterator::Subdirectories);
         each.hasNext();)
        names << fixtures.relativeFilePath(each.next());
    names.sort();
    return names;
}

/// The fixtures hold no copies of third-party files, which lie in the subfolders of their sample.
void copyPackagedFiles(const QString& sample, const Scratch& scratch) {
    const QDir folder(dataPath("samples/" + sample));
    for (QDirIterator each(folder.path(), QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        if (const QString name = folder.relativeFilePath(each.next()); name.contains('/'))
            scratch.write(name, readFile(each.filePath()));
    }
}

void expectSame(const QJsonValue& found, const QJsonValue& saved, const std::string& place) {
    if (saved.isDouble()) {
        EXPECT_NEAR(found.toDouble(std::nan("")), saved.toDouble(), 0.01) << place;
    } else if (saved.isArray()) {
        ASSERT_EQ(found.toArray().size(), saved.toArray().size()) << place;
        for (qsizetype i = 0; i < saved.toArray().size(); ++i)
            expectSame(found[i], saved[i], place + '/' + saved[i]["id"].toString().toStdString());
    } else if (saved.isObject()) {
        for (const QString& key : saved.toObject().keys())
            expectSame(found[key], saved[key], place + '/' + key.toStdString());
    } else {
        EXPECT_EQ(found, saved) << place;
    }
}

class ReleasedDocument : public testing::TestWithParam<std::string> {};

TEST_P(ReleasedDocument, OpensWholeToItsPlacements) {
    const QFileInfo saved(helperPath("fixtures") + '/' + QString::fromStdString(GetParam()));
    const Scratch scratch;
    copyPackagedFiles(saved.dir().dirName(), scratch);
    const Document document = loadDocument(scratch.write("saved.inlay", readFile(saved.filePath())));

    QStringList views{QString()};
    for (const Device& device : devicesOf(document))
        views << device.id();
    MediaLibrary media;
    for (const QString& device : views) {
        const QString name = saved.baseName() + (device.isEmpty() ? "" : '.' + device) + ".json";
        const Frame frame = compose(document, media, {.device = device});
        for (const Problem& problem : frame.scene.problems)
            EXPECT_NE(problem.severity, Problem::Severity::Error) << problem.message.toStdString();
        expectSame(parseJsonObject(sceneToPlacements(frame.scene), name),
                   parseJsonObject(readFile(saved.dir().filePath(name)), name), name.toStdString());
    }
}

std::vector<std::string> fixtureNames() {
    std::vector<std::string> names;
    std::ranges::transform(savedDocuments(), std::back_inserter(names), &QString::toStdString);
    return names;
}

INSTANTIATE_TEST_SUITE_P(Fixtures, ReleasedDocument, testing::ValuesIn(fixtureNames()));

} // namespace
} // namespace inlay::test
