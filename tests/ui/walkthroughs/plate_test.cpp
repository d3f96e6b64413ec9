#include "core/document/document_file.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/format.h"
#include "core/support/file_io.h"
#include "tests/ui/walkthroughs/walkthrough.h"

#include <QLabel>

namespace inlay::test {
namespace {

class PlateWalkthrough : public Walkthrough {
protected:
    /// One of each of a sample's pictures, under its plain name.
    QString writeFolder() const {
        const Document sample = loadDocument(dataPath("samples/plates/orchard.inlay"));
        forEachNode(sample.root, [this](const Node& picture) {
            if (picture.has(field::source) && !picture.id.back().isDigit())
                scratch.write("orchard/" + picture.id + ".svg", readFile(picture.get(field::source)));
        });
        return scratch.path("orchard");
    }

    void awaitRunnersUp() const {
        const auto isDrawn = [](const QLabel* label) {
            return !label->text().isEmpty() || !label->pixmap().isNull();
        };
        waitUntil(
            [&] {
                return !shows("Other orders") ||
                       std::ranges::all_of(control("Other orders").findChildren<QLabel*>(), isDrawn);
            },
            "the other orders are drawn");
    }

    void pin(const QString& id, Vec2 place) const {
        click(boxOf(id).centre());
        ASSERT_EQ(session().selection(), QStringList{id});
        drag(boxOf(id).centre(), place);
        EXPECT_TRUE(node(id).has(field::pin));
    }
};

TEST_F(PlateWalkthrough, FromAFolderToAPng) {
    dropFiles({writeFolder()}, {});
    expectNoProblems();
    keepPicture("plate-dropped");

    pin("tomato", {390, 330});
    pin("lemon", {580, 480});
    pin("green-apple", {720, 360});
    EXPECT_THAT(control<QLabel>("Order in words").text().toStdString(), testing::HasSubstr("left to right"));
    awaitRunnersUp();
    keepPicture("plate-pinned");

    press("Esc");
    clickButton("Oval");
    settle();
    expectNoProblems();
    awaitRunnersUp();
    keepPicture("plate-shaped");

    const QImage png = QImage::fromData(exportAs("PNG", "orchard.png", "plate-export"));
    ASSERT_FALSE(png.isNull());
    const double scale = png.width() / document().pageSize().w;
    EXPECT_GT(png.pixelColor(qRound(390 * scale), qRound(330 * scale)).saturation(), 150);
    EXPECT_EQ(png.copy(0, 0, png.width() / 8, png.height() / 8)
                  .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                  .pixelColor(0, 0),
              Qt::white);
}

} // namespace
} // namespace inlay::test
