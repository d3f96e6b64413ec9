#include "core/document/document_file.h"
#include "core/document/fields/common.h"
#include "core/document/format.h"
#include "tests/ui/editor_test.h"
#include "ui/features/files/draft.h"

#include <QMenu>
#include <QMessageBox>
#include <QStandardPaths>

#include <csignal>

namespace inlay::test {
namespace {

using testing::HasSubstr;

QStringList draftFiles() {
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/drafts")
        .entryList({"*.inlay"});
}

class Saving : public EditorTest {
protected:
    void openAndNudge() {
        writePicture("disc.svg");
        openPage(
            {800, 600},
            R"({"layout": "free", "children": [{"id": "a", "source": "disc.svg", "frame": [100, 100, 200, 200]}]})");
        press("Ctrl+A");
        command("Shift+Right");
    }

    static void awaitDraft() {
        waitUntil([] { return draftFiles().size() == 1; }, "there is a draft");
    }

    double savedLeft() const {
        return loadDocument(scratch.path("poster.inlay")).root.children[0].get(field::frame).x;
    }

    void changeElsewhere(double left) const {
        Document theirs = loadDocument(scratch.path("poster.inlay"));
        theirs.root.children[0].set(field::frame, {left, 100, 200, 200});
        saveDocument(theirs, scratch.path("poster.inlay"));
    }

    void closeAndAnswer(const QString& button) {
        onNextDialog([this, button] { clickButton(button); });
        command("Ctrl+W");
    }
};

/// Points a variable at a folder that this process shares with the one that it starts.
class SharedFolder {
public:
    SharedFolder(const char* variable, const QString& folder)
        : variable_(variable), before_(qgetenv(variable)) {
        qputenv(variable, folder.toUtf8());
    }
    ~SharedFolder() { before_.isNull() ? qunsetenv(variable_) : qputenv(variable_, before_); }

private:
    const char* variable_;
    QByteArray before_;
};

TEST_F(Saving, OffersTheWorkOfAKilledEditor) {
    // The child runs this test from its start, and makes its scratch folders in ours.
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    const QString shared = qEnvironmentVariable("INLAY_TEST_SHARED", scratch.path());
    const SharedFolder marker("INLAY_TEST_SHARED", shared);
    const SharedFolder data("XDG_DATA_HOME", shared);
    const SharedFolder temporary("TMPDIR", shared);
    const SharedFolder platform("QT_QPA_PLATFORM", "offscreen");
    const auto workAndDie = [this] {
        openAndNudge();
        awaitDraft();
        std::raise(SIGKILL);
    };
    EXPECT_EXIT(workAndDie(), testing::KilledBySignal(SIGKILL), "");

    restart();
    waitUntil([this] { return shows("Recover"); }, "recovery is offered");
    keepPicture("recovery");
    clickButton("Recover");
    settle();
    EXPECT_EQ(boxOf("a").x, 110);
    EXPECT_TRUE(window().isWindowModified());
    EXPECT_FALSE(shows("Recover"));
    EXPECT_EQ(loadDocument(editor().files.path()).root.children[0].get(field::frame).x, 100);
    EXPECT_EQ(draftFiles().size(), 1);

    command("Ctrl+S");
    EXPECT_EQ(loadDocument(editor().files.path()).root.children[0].get(field::frame).x, 110);
    waitUntil([] { return draftFiles().isEmpty(); }, "the draft is gone");
}

TEST_F(Saving, ARunningEditorsDraftIsNotOfferedAndGoesWhenItsChangeIsUndone) {
    openAndNudge();
    awaitDraft();
    EXPECT_TRUE(ui::Draft::findAbandoned().empty());
    press("Ctrl+Z");
    waitUntil([] { return draftFiles().isEmpty(); }, "the draft is gone");
}

TEST_F(Saving, ClosingAsksAboutUnsavedChanges) {
    openAndNudge();
    awaitDraft();
    closeAndAnswer("Cancel");
    EXPECT_TRUE(editor().files.isOpen());
    EXPECT_EQ(draftFiles().size(), 1);
    closeAndAnswer("Don't Save");
    EXPECT_FALSE(editor().files.isOpen());
    EXPECT_EQ(savedLeft(), 100);
    waitUntil([] { return draftFiles().isEmpty(); }, "the draft is gone");

    openAndNudge();
    closeAndAnswer("Save");
    EXPECT_FALSE(editor().files.isOpen());
    EXPECT_EQ(savedLeft(), 110);
}

TEST_F(Saving, AFailedSaveSaysWhyAndKeepsTheDocumentOpen) {
    openAndNudge();
    ASSERT_TRUE(QFile::remove(scratch.path("poster.inlay")));
    scratch.write("poster.inlay/folder", "is in the way");
    closeAndAnswer("Save");
    ASSERT_NE(window().findChild<QMessageBox*>(), nullptr);
    EXPECT_THAT(window().findChild<QMessageBox*>()->text().toStdString(),
                HasSubstr("poster.inlay: cannot be written"));
    EXPECT_TRUE(editor().files.isOpen());
    EXPECT_TRUE(window().isWindowModified());
    awaitDraft();
}

TEST_F(Saving, AChangeElsewhereIsLoadedWhereNothingIsUnsavedAndCanBeUndone) {
    openAndNudge();
    command("Ctrl+S");
    changeElsewhere(300);
    waitUntil([this] { return node("a").get(field::frame).x == 300; }, "it is reloaded");
    EXPECT_FALSE(window().isWindowModified());
    command("Ctrl+Z");
    EXPECT_EQ(boxOf("a").x, 110);
    EXPECT_TRUE(window().isWindowModified());
}

TEST_F(Saving, AChangeElsewhereIsNeverOverwrittenUnasked) {
    openAndNudge();
    changeElsewhere(300);
    waitUntil([this] { return shows("Load Theirs"); }, "the change is noticed");
    keepPicture("file-changed");
    EXPECT_EQ(boxOf("a").x, 110);
    const auto saveAndAnswer = [this](const char* button) {
        press("Ctrl+S");
        waitUntil([this] { return shows("Replace It"); }, "it asks");
        clickButton(button);
        settle();
    };
    saveAndAnswer("Cancel");
    EXPECT_EQ(savedLeft(), 300);
    EXPECT_TRUE(window().isWindowModified());
    saveAndAnswer("Replace It");
    EXPECT_EQ(savedLeft(), 110);
    waitUntil([this] { return !shows("Load Theirs"); }, "the banner goes");
}

TEST_F(Saving, AFileThatCannotBeReadAnyMoreLeavesTheDocumentOpenAndUnsaved) {
    openAndNudge();
    command("Ctrl+S");
    scratch.write("poster.inlay", "{ cut off");
    waitUntil([this] { return shows("Load Theirs"); }, "the change is noticed");
    EXPECT_EQ(boxOf("a").x, 110);
    awaitDraft();
}

TEST_F(Saving, ADeletedFileGetsADraftAndLeavingAsks) {
    openAndNudge();
    command("Ctrl+S");
    ASSERT_TRUE(QFile::remove(scratch.path("poster.inlay")));
    waitUntil([this] { return shows("Save It Again"); }, "the loss is noticed");
    awaitDraft();
    closeAndAnswer("Save");
    EXPECT_EQ(savedLeft(), 110);
}

TEST_F(Saving, ARecoveredDraftNoticesThatItsFileIsNewer) {
    openAndNudge();
    awaitDraft();
    restart();
    changeElsewhere(300);
    waitUntil([this] { return shows("Recover"); }, "recovery is offered");
    clickButton("Recover");
    waitUntil([this] { return shows("Load Theirs"); }, "the newer file is noticed");
    EXPECT_EQ(node("a").get(field::frame).x, 110);
    clickButton("Load Theirs");
    settle();
    EXPECT_EQ(boxOf("a").x, 300);
}

TEST_F(Saving, ADraftWritesEachPictureOnlyOnce) {
    openAndNudge();
    awaitDraft();
    const QString stem = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/drafts/" +
                         draftFiles().front().chopped(6);
    const QFileInfoList copies = QDir(stem + ".copies").entryInfoList(QDir::Files);
    ASSERT_EQ(copies.size(), 1);
    const QDateTime written = copies.front().metadataChangeTime();
    const QByteArray first = readFile(stem + ".inlay");
    EXPECT_FALSE(first.contains("circle"));
    command("Shift+Right");
    waitUntil([&] { return readFile(stem + ".inlay") != first; }, "the draft is written again");
    EXPECT_EQ(QFileInfo(copies.front().filePath()).metadataChangeTime(), written);
}

TEST_F(Saving, LinksOnlyIsInTheFileMenu) {
    openAndNudge();
    chooseFromMenu("file.linksOnly");
    command("Ctrl+S");
    EXPECT_TRUE(loadDocument(scratch.path("poster.inlay")).copies.isEmpty());
}

TEST_F(Saving, RecentFilesAreInTheGalleryAndTheMenuAfterARestart) {
    openPage({800, 600}, R"({"children": [{"id": "a", "text": "A"}]})");
    restart();
    QMenu* menu = editor().actions.find("file.recent")->menu();
    Q_EMIT menu->aboutToShow();
    EXPECT_TRUE(menu->actions().front()->text().startsWith("poster.inlay"));
    waitUntil([this] { return shows("poster.inlay"); }, "the file is found");
    clickButton("poster.inlay");
    settle();
    EXPECT_EQ(editor().files.path(), scratch.path("poster.inlay"));
}

TEST_F(Saving, ASaveRightAfterSaveAsGoesToTheNewFile) {
    openAndNudge();
    editor().files.saveTo(scratch.path("other.inlay"));
    editor().files.save();
    settle();
    EXPECT_EQ(savedLeft(), 100);
    EXPECT_EQ(editor().files.path(), scratch.path("other.inlay"));
}

TEST_F(Saving, ANumberThatIsStillBeingTypedIsSaved) {
    openAndNudge();
    clickOn(control("X"));
    press("Ctrl+A");
    type("250");
    command("Ctrl+S");
    EXPECT_EQ(savedLeft(), 250);
}

TEST_F(Saving, ClosingTwiceDuringASaveClosesOnce) {
    openAndNudge();
    editor().files.save();
    editor().files.close();
    editor().files.close();
    settle();
    EXPECT_FALSE(editor().files.isOpen());
    EXPECT_EQ(savedLeft(), 110);
}

} // namespace
} // namespace inlay::test
