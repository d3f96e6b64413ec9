#include "core/document/document_file.h"
#include "core/document/fields/leaf.h"
#include "core/document/format.h"
#include "core/media/chart/datum.h"
#include "core/platform/installation.h"
#include "core/support/file_io.h"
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

TEST(Samples, TheCaptionRisesBetweenTheLungs) {
    const Frame frame = composeAfresh(sampleDocument("lungs/lungs.inlay"));
    const Box lungs = boxOf(frame, "lungs");
    const Vec2 caption = lungs.shareAt(boxOf(frame, "normal-rate").centre());
    EXPECT_NEAR(caption.x, 0.5, 0.05);
    EXPECT_LT(caption.y, 0.8);
}

TEST(Samples, TheMapFollowsTheChosenCountryAndTheZoom) {
    MediaLibrary media;
    Document document = sampleDocument("health/health.inlay");
    Frame frame = compose(document, media);
    for (const auto& [country, zoom] : {std::pair{"Ethiopia", 1}, {"Japan", 1}, {"Japan", 4}}) {
        SCOPED_TRACE(country);
        const Box before = boxOf(frame, "map");
        document = withResults(document, frame);
        for (const char* chart : {"bubbles", "map"})
            findNode(document.root, chart)->set(field::params, {{"country", country}, {"zoom", zoom}});
        frame = compose(document, media);
        expectNoProblems(frame);

        const Item& bubbles = *frame.scene.pages.front().findLeaf("bubbles");
        const Vec2 bubble =
            bubbles.pose.box.origin() + locateDatum(*bubbles.drawing, "datum.country == country").value();
        const Box map = boxOf(frame, "map");
        EXPECT_NE(map, before);
        EXPECT_LT(length(map.centre() - bubble), 2 * map.w);
    }
}

} // namespace
} // namespace inlay::test
