#include "core/document/fields/leaf.h"
#include "tests/ui/editor_test.h"

#include <QApplication>
#include <QComboBox>

namespace inlay::test {
namespace {

class Keys : public EditorTest {
protected:
    Keys() {
        openPage({800, 600},
                 R"({"children": [{"id": "a", "text": "A"}, {"id": "b", "placeholder": "bar"}]})");
    }
};

TEST_F(Keys, UndoAndExportWorkAfterEnterInANumberField) {
    click(boxOf("a").centre());
    enter("Weight", "700");
    settle();
    ASSERT_EQ(node("a").get(field::fontWeight), 700);
    command("Ctrl+Z");
    EXPECT_FALSE(node("a").has(field::fontWeight));

    enter("Weight", "700");
    bool exporting = false;
    onNextDialog([&] {
        exporting = true;
        press("Esc");
    });
    press("Ctrl+E");
    waitUntil([&] { return exporting; }, "the export dialog opens");
}

TEST_F(Keys, EscapeInAnOpenListOnlyClosesIt) {
    click(boxOf("b").centre());
    clickOn(control<QComboBox>("Stands for"));
    waitUntil([] { return QApplication::activePopupWidget() != nullptr; }, "the list opens");
    command("Esc");
    EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
    EXPECT_EQ(session().selection(), QStringList{"b"});
}

} // namespace
} // namespace inlay::test
