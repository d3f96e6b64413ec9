#include "core/document/fields/leaf.h"
#include "core/document/format.h"
#include "core/media/chart/datum.h"
#include "core/media/chart/parameters.h"
#include "core/support/file_io.h"
#include "core/support/installation.h"
#include "core/support/json.h"
#include "tests/support/fixtures.h"

#include <gtest/gtest.h>

namespace inlay::test {
namespace {

Document sampleDocument(const QString& file) {
    return loadDocument(dataPath("samples/" + file));
}

void expectNoProblems(const Frame& frame) {
    for (const Problem& problem : frame.scene.problems)
        ADD_FAILURE() << problem.message.toStdString();
}

TEST(Samples, EveryListedOneComposesWithoutProblems) {
    const QString list = dataPath("samples/samples.json");
    const QJsonArray samples = parseJsonObject(readFile(list), list).value("samples").toArray();
    ASSERT_FALSE(samples.isEmpty());

    MediaLibrary media;
    for (const QJsonValue sample : samples) {
        SCOPED_TRACE(sample["file"].toString().toStdString());
        for (const char* key : {"title", "summary", "method"})
            EXPECT_FALSE(sample[key].toString().isEmpty()) << key;
        const Document document = sampleDocument(sample["file"].toString());
        EXPECT_TRUE(document.results.isEmpty()) << "a sample with saved results would not animate";
        expectNoProblems(compose(document, media));
    }
}

} // namespace
} // namespace inlay::test
