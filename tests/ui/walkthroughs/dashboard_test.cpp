#include "core/document/fields/tailoring.h"
#include "core/support/file_io.h"
#include "tests/ui/walkthroughs/walkthrough.h"
#include "ui/features/devices/previews.h"
#include "ui/features/devices/screen.h"

#include <QJsonDocument>

namespace inlay::test {
namespace {

class DashboardWalkthrough : public Walkthrough {
protected:
    /// A sample, as it was before anybody thought of phones.
    QString writeDashboard() const {
        const QDir sample(dataPath("samples/jobs"));
        for (const QString& folder : {QString(), QString("data/")}) {
            for (const QString& name : QDir(sample.filePath(folder)).entryList(QDir::Files))
                scratch.write(folder + name, readFile(sample.filePath(folder + name)));
        }
        QJsonObject json = QJsonDocument::fromJson(scratch.read("jobs.inlay")).object();
        json.remove("devices");
        return scratch.write("jobs.inlay", QJsonDocument(json).toJson());
    }

    ui::DeviceScreen& phone() const { return control<ui::DeviceScreen>("Preview of Phone"); }

    void rest() const {
        settle();
        waitUntil([this] { return ui::Previews::of(session()).settled() && phone().atRest(); },
                  "the phone rests");
        waitUntil([this] { return shows("Option 2"); }, "alternatives are offered");
        settle();
    }
};

TEST_F(DashboardWalkthrough, FromTheDesktopToAPhoneAndTheWeb) {
    answerFileDialog(writeDashboard());
    clickButton("Open…");
    waitUntil([this] { return editor().files.isOpen(); }, "it opens");
    settle();
    expectNoProblems();
    keepPicture("dashboard-opened");

    clickButton("Devices");
    rest();
    keepPicture("dashboard-devices");

    const auto& cells = phone().strip().cells();
    const auto overview = std::ranges::find(cells, "total", &DeviceCell::id);
    ASSERT_NE(overview, cells.end());
    clickOn(phone(), phone().viewport().toView(overview->box.centre()).toPoint());
    EXPECT_EQ(session().selection(), QStringList{"total"});
    enter("Title", "Jobless, 2000 to 2010");
    choose("Ticks", "3");
    rest();
    EXPECT_FALSE(node("total").has(field::chartTitle)) << "the desktop keeps its own";
    keepPicture("dashboard-tuned");

    const QByteArray page = exportAs("HTML", "jobs.html", "dashboard-export");
    EXPECT_TRUE(page.contains("Jobless, 2000 to 2010"));
    EXPECT_TRUE(page.contains("Twice as many in two years"));
}

} // namespace
} // namespace inlay::test
