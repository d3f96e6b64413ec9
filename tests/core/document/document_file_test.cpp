#include "core/document/document_file.h"

#include "core/document/devices.h"
#include "core/document/edits.h"
#include "core/document/embedded.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/format.h"
#include "core/document/references.h"
#include "core/support/zip_file.h"
#include "tests/support/fixtures.h"

#include <QBuffer>

#include <gmock/gmock.h>

#include <sys/resource.h>

#include <csignal>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class DocumentFile : public testing::Test {
protected:
    DocumentFile() {
        document.copies.insert(scratch.write("a.png", binary), binary);
        document.copies.insert(scratch.path("gone.svg"), "<svg/>");
        embedFile(document, "pasted.png", binary + '\1');
    }

    Scratch scratch;
    QString path = scratch.path("saved.inlay");
    QByteArray binary = QByteArray("\0\xff\x80", 3).repeated(5000);
    Document document =
        documentOf(scratch, {90, 90}, R"({"children": [{"source": "a.png"}, {"source": "gone.svg"}]})");
};

TEST_F(DocumentFile, IsJsonWhileThatFitsAndElseAZipOfTheCopiesAsTheyAre) {
    saveDocument(document, path);
    EXPECT_FALSE(isZipFile(path));
    EXPECT_EQ(loadDocument(path), document);
    const qint64 asJson = QFileInfo(path).size();

    saveDocument(document, path, {asJson - 1000});
    EXPECT_TRUE(isZipFile(path));
    const QByteArray zip = scratch.read("saved.inlay");
    EXPECT_TRUE(zip.contains(binary) && zip.contains(R"("inlay": 2)"));
    EXPECT_EQ(loadDocument(path), document);
    saveDocument(loadDocument(path), path, {0});
    EXPECT_TRUE(scratch.read("saved.inlay") == zip);
}

TEST_F(DocumentFile, LinksOnlyKeepsJustTheCopiesThatHaveNoFile) {
    document.settings.set(field::linksOnly, true);
    saveDocument(document, path);
    const FileCopies copies = loadDocument(path).copies;
    EXPECT_EQ(copies.size(), 2);
    EXPECT_FALSE(copies.contains(scratch.path("a.png")));
}

TEST_F(DocumentFile, ADamagedZipIsRefusedByName) {
    saveDocument(document, path, {0});
    QByteArray zip = scratch.read("saved.inlay");
    const auto errorFor = [&](const QByteArray& bytes) {
        return errorOf([&] { loadDocument(scratch.write("bad.inlay", bytes)); });
    };
    EXPECT_THAT(errorFor(zip.left(zip.size() / 2)),
                HasSubstr("bad.inlay: the zip file is damaged or cut off"));
    zip[zip.indexOf(binary) + 7] = 'x';
    EXPECT_THAT(errorFor(zip), HasSubstr("a.png\" is damaged"));

    QBuffer other;
    other.open(QIODevice::WriteOnly);
    writeZip(other, std::array{ZipEntry{"notes.txt", "hello"}});
    EXPECT_THAT(errorFor(other.data()), HasSubstr("lacks \"document.json\""));
}

TEST_F(DocumentFile, AFailedWriteNamesItsCauseAndKeepsTheOldFile) {
    scratch.write("saved.inlay", "old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tiny{1000, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tiny);
    const std::array errors{errorOf([&] { saveDocument(document, path); }),
                            errorOf([&] { saveDocument(document, path, {0}); })};
    setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);
    EXPECT_THAT(errors, testing::Each(HasSubstr("saved.inlay: cannot be written: File too large")));
    EXPECT_EQ(scratch.read("saved.inlay"), "old");
}

TEST(Migration, KeepsWhatFormatOneSavedUnderAKeyThatNowHasAMeaning) {
    const Scratch scratch;
    const auto load = [&](const QByteArray& version) {
        return loadDocument(
            scratch.write("a.inlay", R"({"inlay": )" + version + R"(, "root": {"id": "group", "growth": 0.2,
            "children": [{"id": "a", "text": "A", "alignment": "left"}]}})"));
    };
    const Document document = load("1");
    EXPECT_EQ(document.root.get(field::growth), 0.2);
    EXPECT_EQ(document.root.children[0].json(), (QJsonObject{{"text", "A"}, {"alignment-format1", "left"}}));
    EXPECT_THAT(errorOf([&] { load("2"); }), HasSubstr("\"alignment\" must be"));
}

TEST(Schema, AKeyIsCheckedOnlyOnTheKindsThatHaveIt) {
    EXPECT_EQ(errorOf([] { nodeFromJson({{"text", "a"}, {"fill", "red"}}, "a"); }), "");
    EXPECT_THAT(errorOf([] {
                    nodeFromJson({{"layout", "grid"}, {"fill", "red"}}, "a");
                }),
                HasSubstr("\"fill\" must be"));
    EXPECT_THAT(errorOf([] {
                    nodeFromJson({{"text", "a"}, {"margin", "red"}}, "a");
                }),
                HasSubstr("\"margin\" must be"));
}

TEST(References, ANewElementInheritsNothingFromOneOfTheSameId) {
    const Scratch scratch;
    Document document = documentOf(
        scratch, {90, 90},
        R"({"id": "root", "children": [{"id": "text", "text": "A"}, {"id": "b", "text": "B", "anchor": "text"}]})");
    Device phone = devicePresets().front();
    for (const char* id : {"text", "b", "bar"})
        phone.setOverrides(id, Properties({{"hidden", true}}));
    phone.setArrangedPages({{{"text", {0, 0, 1, 0.5}}, {"b", {0, 0.5, 1, 0.5}}}});
    putDevice(document, phone);

    const Node before = document.root;
    removeNodes(document.root, {"text"});
    EXPECT_EQ(appendNode(document.root, "root", Node{Properties({{"placeholder", "bar"}})}), "bar");
    forgetReplacedNodes(document, before);
    phone = devicesOf(document).front();
    EXPECT_EQ(phone.get(field::viewOverrides).keys(), QStringList{"b"});
    EXPECT_EQ(phone.arrangedPages().front().size(), 1U);
    EXPECT_FALSE(findNode(document.root, "b")->has(field::anchor));
}

} // namespace
} // namespace inlay::test
