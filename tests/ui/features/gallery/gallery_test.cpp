#include "core/platform/installation.h"
#include "tests/ui/editor_test.h"
#include "ui/features/gallery/sample_card.h"

namespace inlay::test {
namespace {

class Gallery : public EditorTest {};

TEST_F(Gallery, OneClickOpensASampleAsAnUntitledCopy) {
    const ui::Sample sample = ui::readSamples(dataPath("samples")).front();
    auto& card = control<ui::SampleCard>(sample.title);
    waitUntil([&card] { return card.hasThumbnail(); }, "the card has its picture");
    clickOn(card);
    waitUntil([this] { return session().settled() && !session().page().items.empty(); },
              "the sample is laid out");
    EXPECT_EQ(editor().files.name(), sample.title);
    EXPECT_TRUE(editor().files.path().isEmpty());
}

TEST_F(Gallery, NoCardIsCutOffInANarrowWindow) {
    for (const int width : {1280, 1000}) {
        window().resize(width, 720);
        settle();
        for (const ui::Sample& sample : ui::readSamples(dataPath("samples"))) {
            const QWidget& card = control<ui::SampleCard>(sample.title);
            EXPECT_LT(card.mapTo(&window(), card.rect().topRight()).x(), window().width());
        }
    }
}

} // namespace
} // namespace inlay::test
