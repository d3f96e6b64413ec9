#include "ui/features/text/typist.h"

#include "core/document/fields/page.h"
#include "core/media/fonts.h"
#include "core/media/text/text_places.h"
#include "tests/ui/hand_test.h"
#include "ui/widgets/font_picker.h"
#include <QApplication>
#include <QClipboard>
#include <QMimeData>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class RichTyping : public HandTest {
protected:
    RichText title() const { return richTextOf(node("title")); }

    Vec2 caretBefore(int index) const {
        const auto shown =
            ui::Typist::on(canvas())->shown().value(); // NOLINT(bugprone-unchecked-optional-access)
        return shown.toPage.map(caretAt(*shown.drawing, index).centre());
    }

    static Properties look(const QJsonObject& fields) { return Properties(fields); }
};

TEST_F(RichTyping, ALinkEndsWithItsParagraph) {
    doubleClick(centreOf("title"));
    press("Ctrl+K");
    type("example.org");
    press("Return");
    press("Ctrl+End");
    press("Return");
    type("next");
    ASSERT_EQ(title().text, "Hello\nnext");
    ASSERT_EQ(title().spans.size(), 1U);
    EXPECT_EQ(title().spans[0].to, 5);
}

TEST_F(RichTyping, TheUsualKeysGiveEmphasisAsOneStep) {
    doubleClick(centreOf("title"));
    type("a ");
    press("Ctrl+B");
    type("bold");
    press("Ctrl+B");
    type(" end");
    press("Ctrl+Shift+Left");
    press("Ctrl+I");
    press("Ctrl+K");
    type("example.org");
    press("Return");
    command("Esc");
    EXPECT_EQ(title(), (RichText{"a bold end",
                                 {{2, 6, look({{"fontWeight", 700}})},
                                  {7, 10,
                                   look({{"italic", true},
                                         {"link", "https://example.org"},
                                         {"underline", true},
                                         {"color", "@accent"}})}}}));
    command("Ctrl+Z");
    EXPECT_EQ(title(), RichText{"Hello"});
}

TEST_F(RichTyping, TheMouseSelectsInATurnedTextAndTheBarColoursIt) {
    click(centreOf("title"));
    enter("Rotation", "60");
    settle();
    doubleClick(centreOf("title"));
    drag(caretBefore(1), caretBefore(4));
    keepPicture("text-turned");
    clickButton("Colour of the selection");
    clickButton("Accent 2");
    command("Esc");
    EXPECT_THAT(title().spans, testing::ElementsAre(Span{1, 4, look({{"color", "@accent2"}})}));
}

TEST_F(RichTyping, ABoxGrowsAndArrowKeysFollowItsLines) {
    doubleClick(centreOf("title"));
    type("wwww xxxx yyyy zzzz");
    settle();
    EXPECT_GT(boxOf("title").h, 80);
    EXPECT_EQ(boxOf("title").y, 440);
    const int lastLine = ui::Typist::on(canvas())
                             ->shown()
                             ->drawing->lines()
                             .back()
                             .range.from; // NOLINT(bugprone-unchecked-optional-access)
    press("Home");
    type("!");
    command("Esc");
    EXPECT_EQ(title().text.indexOf('!'), lastLine);
    EXPECT_GT(lastLine, 0);
}

TEST_F(RichTyping, ReturnGoesOnWithAListAndEndsItAtAnEmptyItem) {
    doubleClick(centreOf("title"));
    clickButton("Numbers");
    press("Ctrl+End");
    press("Return");
    type("two");
    press("Return");
    press("Return");
    type("end");
    command("Esc");
    EXPECT_EQ(title().text, "1. Hello\n2. two\nend");
    EXPECT_TRUE(node("title").get(field::lists));
}

TEST_F(RichTyping, PastedHtmlKeepsItsEmphasisButNotItsFontsOrScripts) {
    auto* data = new QMimeData;
    data->setText("plain");
    data->setHtml(
        R"x(<p style="font: 30px Comic; color: #111">a <b>b</b> <a href="javascript:go()">c</a></p><ul><li><i>d</i></li></ul>)x");
    QApplication::clipboard()->setMimeData(data);
    const RichText expected{"a b c\n• d",
                            {{2, 3, look({{"fontWeight", 700}})}, {8, 9, look({{"italic", true}})}}};
    doubleClick(centreOf("title"));
    press("Ctrl+V");
    command("Esc");
    EXPECT_EQ(title(), expected);
    command("Ctrl+V");
    EXPECT_EQ(richTextOf(node(selection().value(0))), expected);
}

TEST_F(RichTyping, SizesAreInPointsOnPaper) {
    choose("Format", "A4");
    settle();
    click(centreOf("title"));
    enter("Size", "18");
    settle();
    EXPECT_EQ(node("title").get(field::fontSize), 24);
}

TEST_F(RichTyping, TheFontMenuSearchesAndOffersOnlyWhatCanBeSet) {
    for (const QString& family : ui::fontFamilies())
        EXPECT_EQ(missingFont(family), "");
    click(centreOf("title"));
    clickButton("Font");
    keepPicture("font-menu");
    type("vollk");
    command("Return");
    EXPECT_EQ(node("title").get(field::font), "Vollkorn");
}

} // namespace
} // namespace inlay::test
