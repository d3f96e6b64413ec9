#include "core/document/devices.h"
#include "core/document/fields/page.h"
#include "tests/ui/editor_test.h"
#include "ui/features/files/export_preview.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMessageBox>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class Exporting : public EditorTest {
protected:
    Exporting() {
        writePicture("disc.svg");
        openPage(
            {600, 400},
            R"({"children": [{"text": "Tides", "fontSize": 60}, {"source": "disc.svg", "name": "Full moon"}]})");
    }

    void openDialog() const {
        press("Ctrl+E");
        waitUntil([this] { return shows("Preview") && !preview().isNull(); }, "the preview shows");
    }

    const QImage& preview() const { return control<ui::ExportPreview>("Preview").image(); }

    void exportAs(const QString& name) {
        answerFileDialog(scratch.path(name));
        clickButton("Export");
        settle();
    }
};

TEST_F(Exporting, APngAtAnyWidthWithoutItsBackground) {
    openDialog();
    EXPECT_EQ(preview().pixelColor(0, 0), Qt::white);
    clickButton("PNG");
    enter("Width", "900");
    clickButton("Background");
    waitUntil([this] { return qAlpha(preview().pixel(0, 0)) == 0; }, "the preview is transparent");
    EXPECT_EQ(control<QDoubleSpinBox>("Resolution").value(), 144);
    keepPicture("export-png");
    exportAs("tides v1.2");

    const QImage png(scratch.path("tides v1.2.png"));
    ASSERT_EQ(png.size(), QSize(900, 600));
    EXPECT_EQ(qAlpha(png.pixel(0, 0)), 0);
    EXPECT_EQ(png.pixelColor(450, 450), QColor("teal"));
}

TEST_F(Exporting, RefusesAScalePastTheLimitBeforeAskingForAFile) {
    openDialog();
    clickButton("PNG");
    enter("Width", "30000");
    EXPECT_FALSE(control<QAbstractButton>("Export").isEnabled());
    clickButton("PDF");
    EXPECT_TRUE(control<QAbstractButton>("Export").isEnabled());
}

TEST_F(Exporting, APaperFormatReachesTheSvgWithItsNamedLayers) {
    choose("Format", "A4");
    settle();
    EXPECT_EQ(control<QDoubleSpinBox>("Page width").value(), 210);
    clickButton("Landscape");
    choose("Format", "A3");
    settle();
    enter("Page margin", "25.4");
    settle();
    EXPECT_NEAR(document().page.get(field::pageMargin), 96, 1e-9);
    keepPicture("page");

    openDialog();
    clickButton("SVG");
    keepPicture("export-svg");
    exportAs("tides.svg");
    EXPECT_THAT(
        scratch.read("tides.svg").toStdString(),
        testing::AllOf(HasSubstr(R"(width="420mm" height="297mm")"),
                       HasSubstr(R"(id="Full_moon" data-name="Full moon" inkscape:label="Full moon")")));
}

TEST_F(Exporting, ADevicesLayoutAloneOrAllInAWebPage) {
    const Device phone = devicePresets().front();
    session().edit("Add a phone", [&](Document& document) { putDevice(document, phone); });
    settle();
    openDialog();
    clickButton("PNG");
    clickButton("1×");
    clickButton(phone.label());
    waitUntil([this] { return preview().height() > preview().width(); }, "the phone shows");
    keepPicture("export-phone");
    exportAs("phone.png");
    EXPECT_EQ(QImage(scratch.path("phone.png")).width(), phone.size().w);

    openDialog();
    clickButton("HTML");
    exportAs("tides.html");
    EXPECT_THAT(scratch.read("tides.html").toStdString(),
                testing::AllOf(HasSubstr(R"(viewBox="0 0 600 400")"), HasSubstr(R"(viewBox="0 0 390 )")));
}

TEST_F(Exporting, ChangingTheUnitKeepsThePageAsItIs) {
    clickButton("in");
    settle();
    EXPECT_EQ(document().pageSize(), (Size{600, 400}));
    EXPECT_EQ(control<QDoubleSpinBox>("Page width").value(), 6.25);
    enter("Page width", "10");
    EXPECT_EQ(document().pageSize(), (Size{960, 400}));
}

TEST_F(Exporting, ALaterPageReplacesNoFileThatWasNotAskedAbout) {
    openPage({900, 900}, R"({"children": [)" + QByteArray(R"({"placeholder": "map"},)").repeated(11) +
                             R"({"placeholder": "map"}]})");
    const Device phone = devicePresets().front();
    session().edit("Add a phone", [&](Document& document) { putDevice(document, phone); });
    scratch.write("phone-2.png", "yesterday");
    editor().files.exportTo(scratch.path("phone.png"), {}, phone.id());
    settle();
    EXPECT_EQ(scratch.read("phone-2.png"), "yesterday");
    EXPECT_NE(window().findChild<QMessageBox*>(), nullptr);
}

TEST_F(Exporting, NeverOverwritesAFileThatThePageIsMadeFrom) {
    const QByteArray before = scratch.read("disc.svg");
    editor().files.exportTo(scratch.path("disc.svg"));
    settle();
    EXPECT_EQ(scratch.read("disc.svg"), before);
    EXPECT_NE(window().findChild<QMessageBox*>(), nullptr);
}

} // namespace
} // namespace inlay::test
