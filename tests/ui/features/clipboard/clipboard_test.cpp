#include "core/document/edits.h"
#include "core/document/fields/leaf.h"
#include "tests/ui/hand_test.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMimeData>

namespace inlay::test {
namespace {

class Clipboard : public HandTest {
protected:
    /// Pastes what another program offers, and returns what that added.
    const Node& paste(const QHash<QString, QByteArray>& formats) const {
        auto* data = new QMimeData;
        for (auto format = formats.begin(); format != formats.end(); ++format)
            data->setData(format.key(), format.value());
        QApplication::clipboard()->setMimeData(data);
        command("Ctrl+V");
        return document().root.children.back();
    }

    static QByteArray offered(const QString& format) {
        return QApplication::clipboard()->mimeData()->data(format);
    }

    const QByteArray triangle =
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="300" height="150"><path d="M0 150H300L150 0Z"/></svg>)";
};

TEST_F(Clipboard, PastesBesideTheOriginalAndInPlaceOfACut) {
    clickAll({"a", "b"});
    press("Ctrl+C");
    command("Ctrl+V");
    EXPECT_EQ(selection(), (QStringList{"a-2", "b-2"}));
    EXPECT_EQ(boxOf("b-2"), (Box{236, 136, 100, 100}));
    click(centreOf("c"));
    command("Ctrl+X");
    command("Ctrl+V");
    EXPECT_EQ(boxOf("c"), (Box{560, 80, 160, 160}));
}

TEST_F(Clipboard, OffersSvgAndPngToOtherPrograms) {
    click(centreOf("title"));
    command("Ctrl+C");
    EXPECT_TRUE(offered("image/svg+xml").contains(">Hello<"));
    EXPECT_FALSE(QImage::fromData(offered("image/png")).isNull());
}

TEST_F(Clipboard, CarriesAPastedPictureToAnotherInlay) {
    paste({{"image/svg+xml", triangle}});
    command("Ctrl+C");
    const QByteArray clip = offered("application/x-inlay-clip");
    restart();
    command("Ctrl+N");
    paste({{"application/x-inlay-clip", clip}});
    EXPECT_THAT(session().frame()->scene.problems, testing::IsEmpty());
    EXPECT_DOUBLE_EQ(boxOf("pasted").w, 2 * boxOf("pasted").h);
}

TEST_F(Clipboard, KnowsWhatOtherProgramsOffer) {
    EXPECT_TRUE(
        paste({{"text/plain", "<?xml version=\"1.0\"?>\n" + triangle}}).get(field::source).endsWith(".svg"));
    EXPECT_EQ(paste({{"text/plain", "Breathe in,\r\nbreathe out"}}).get(field::text),
              "Breathe in,\nbreathe out");
    EXPECT_TRUE(isDataGroup(
        paste({{"text/plain", "fruit\tcrates\napple\t12\npear\t7\n"}, {"image/png", "of the cells"}})));
    const QByteArray chart =
        R"({"data": {"values": [{"n": 1}]}, "mark": "bar", "encoding": {"x": {"field": "n"}}})";
    EXPECT_TRUE(paste({{"text/plain", chart}}).raw(field::source).isObject());

    QImage photo(60, 30, QImage::Format_ARGB32);
    photo.fill(Qt::transparent);
    photo.setPixelColor(10, 10, Qt::red);
    QApplication::clipboard()->setImage(photo);
    command("Ctrl+V");
    EXPECT_TRUE(document().root.children.back().get(field::source).endsWith(".png"));
    EXPECT_THAT(session().frame()->scene.problems, testing::IsEmpty());
}

TEST_F(Clipboard, SaysWhyNothingWasPasted) {
    for (const char* format : {"image/svg+xml", "image/png", "application/x-inlay-clip", "audio/ogg"}) {
        Q_EMIT session().noticed({});
        paste({{format, "<svg cut off"}});
        EXPECT_TRUE(window().findChild<QLabel*>("message")->text().startsWith("Nothing was added. "))
            << format;
    }
    EXPECT_EQ(session().history().count(), 0);
}

} // namespace
} // namespace inlay::test
