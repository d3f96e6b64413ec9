#include "core/document/fields/content.h"
#include "core/document/rich_text.h"
#include "core/media/art_library.h"
#include "core/media/text/text_drawing.h"
#include "core/scene/paint.h"
#include "tests/ui/walkthroughs/walkthrough.h"

namespace inlay::test {
namespace {

class AnnotatedWalkthrough : public Walkthrough {
protected:
    QString selected() const { return session().selection().value(0); }

    /// As a designer's own file.
    QString pictureFile(const QString& name) const {
        const ArtLibrary library;
        return scratch.write(QString(name).replace(' ', '-') + ".svg",
                             library.svgOf(*library.search(name).front()));
    }

    /// In millimetres.
    void place(double x, double y, double width) const {
        enter("Width", QString::number(width));
        settle();
        enter("X", QString::number(x));
        settle();
        enter("Y", QString::number(y));
        settle();
    }

    void keepPage(const QString& name) const {
        if (const QString folder = qEnvironmentVariable("INLAY_PICTURES"); !folder.isEmpty())
            renderPage(session().page(), 0.7).save(folder + '/' + name + ".png");
    }

    void deselect() const {
        click({8, 8});
        ASSERT_TRUE(session().selection().isEmpty());
    }

    /// The middle one of three parts is bold.
    QString addText(const QStringList& parts) const {
        deselect();
        press("T");
        for (const QString& part : parts) {
            type(part);
            press("Ctrl+B");
        }
        command("Esc");
        return selected();
    }

    void addFlowingParagraph(const QStringList& parts, double x) const {
        addText(parts);
        place(x, 236, 125);
        clickButton("Flow around");
        settle();
    }

    void addCallout(const QString& picture, Vec2 share, const QString& name, const QString& words) const {
        deselect();
        press("C");
        click(boxOf(picture).pointAt(share));
        press("Backspace");
        press("Ctrl+B");
        type(name);
        press("Ctrl+B");
        press("Return");
        type(words);
        command("Esc");
    }
};

TEST_F(AnnotatedWalkthrough, AnA3PosterWithCalloutsThenAnotherPictureAndTheme) {
    clickButton("New page");
    settle();
    choose("Format", "A3");
    clickButton("Portrait");
    enter("Page margin", "18");
    clickButton("Free");
    clickButton("Field guide");
    enter("Text size", "16");
    settle();

    addText({"The armoured majority"});
    place(18, 20, 261);
    addText({"Why beetles outnumber every other kind of animal"});
    choose("Style", "Heading");
    place(18, 46, 261);
    deselect();
    press("L");
    drag({68, 236}, {1054, 237});

    dropFiles({pictureFile("beetle")}, {560, 600});
    place(56, 90, 185);
    addFlowingParagraph({"About ", "one in four known animal species",
                         " is a beetle. They live on every continent but Antarctica, in deserts, ponds and "
                         "the tops of trees. The "
                         "smallest would fit on a full stop, and the largest would cover your palm. All of "
                         "them begin as an egg, "
                         "feed as a grub, and rest as a pupa before the adult climbs out. Many spend years "
                         "as grubs, and only a "
                         "few weeks in the armour that we know them by."},
                        18);
    const QString paragraph = selected();
    addFlowingParagraph(
        {"Their secret is ", "a pair of wings turned into a shield",
         ". Under it the flying wings lie folded and safe, so a beetle can push through soil, bark and dung "
         "and still take to the air. The same cases hold in moisture where it is dry, and carry a bubble of "
         "air "
         "under water. Few other insects can make a living in so many places, and each new place has brought "
         "new kinds of beetle."},
        154);

    addText({"", "Gardeners, take note.",
             " Most beetles do no harm at all. Ladybirds eat aphids, ground beetles hunt slugs at night, "
             "and dung beetles bury what cattle leave behind. A pile of old logs in a shady corner gives "
             "them somewhere to spend the winter."});
    const QString panel = selected();
    clickButton("On a panel");
    settle();
    place(18, 350, 261);
    addText({"Illustration: Twemoji, CC BY 4.0"});
    choose("Style", "Source");
    place(18, 397, 261);

    addCallout("beetle", {0.47, 0.13}, "Head", "Jaws that bite from side to side");
    addCallout("beetle", {0.38, 0.24}, "Thorax", "A plate over the muscles for walking");
    addCallout("beetle", {0.68, 0.42}, "Wing case", "A front wing, turned hard");
    addCallout("beetle", {0.3, 0.5}, "Breathing holes", "In a row, under the cases");
    addCallout("beetle", {0.6, 0.17}, "Eye", "Made of many small lenses");
    keepPicture("annotated-callouts");
    keepPage("annotated-first-page");
    expectNoProblems();
    EXPECT_EQ(std::ranges::count(session().page().items, Item::Role::Leader, &Item::role), 5);
    EXPECT_EQ(richTextOf(node(paragraph)).spans.size(), 1U);
    const auto& lines =
        dynamic_cast<const TextDrawing&>(*session().page().findLeaf(paragraph)->drawing).lines();
    EXPECT_LT(lines.front().slot.w, lines.back().slot.w - 100);

    click(boxOf("beetle").pointAt({0.5, 0.7}));
    answerFileDialog(pictureFile("lady beetle"));
    chooseFromMenu("picture.replace");
    waitUntil([this] { return node("beetle").get(field::source).contains("lady"); },
              "the picture is replaced");
    settle();
    deselect();
    clickButton("Broadsheet");
    settle();
    keepPicture("annotated-restyled");
    expectNoProblems();
    EXPECT_NEAR(session().region(panel)->pose.box.h, extentOf(*session().page().findLeaf(panel)).h + 60, 15);
    keepPage("annotated-page");
    EXPECT_TRUE(exportAs("PDF", "poster.pdf", "annotated-pdf").startsWith("%PDF"));
}

} // namespace
} // namespace inlay::test
