#include "core/document/document_file.h"
#include "core/document/format.h"
#include "tests/support/fixtures.h"
#include "tests/ui/hand_test.h"

#include <QJsonDocument>

#include <random>

namespace inlay::test {
namespace {

class RandomEdits : public HandTest, public testing::WithParamInterface<unsigned> {
protected:
    template <class List>
    auto anyOf(const List& list) {
        return list[random_() % std::size(list)];
    }

    Vec2 anyPoint() {
        std::uniform_real_distribution share(0.0, 1.0);
        return Box::of(session().page().size).pointAt({share(random_), share(random_)});
    }

    void selectAny() {
        QStringList ids;
        forEachNode(document().root, [&](const Node& each) {
            if (random_() % 3 == 0)
                ids.append(each.id);
        });
        session().select(ids);
    }

    /// On an element, or on a corner of the selection.
    Vec2 anyGrip() {
        const Box selected = canvas().frameAround(selection());
        const auto& regions = session().page().regions;
        const Vec2 point = !selected.empty() && random_() % 2 == 0 ? selected.pointAt({1, 1})
                                                                   : anyOf(regions).pose.box.centre();
        return Box::of(session().page().size).contains(point) ? point : anyPoint();
    }

    void makeAnyEdit() {
        constexpr std::array keys{"1",
                                  "2",
                                  "3",
                                  "4",
                                  "B",
                                  "R",
                                  "U",
                                  "Shift+P",
                                  "Del",
                                  "Ctrl+D",
                                  "Ctrl+G",
                                  "Ctrl+G",
                                  "Ctrl+Shift+G",
                                  "Ctrl+L",
                                  "Ctrl+Shift+H",
                                  "Ctrl+X",
                                  "Ctrl+V",
                                  "Ctrl+]",
                                  "Ctrl+[",
                                  "Ctrl+/",
                                  "Ctrl+\\",
                                  "Shift+Left",
                                  "Down",
                                  "Alt+Shift+T",
                                  "Alt+Shift+H",
                                  "Alt+Shift+K"};
        if (random_() % 2 == 0)
            selectAny();
        if (random_() % 4 != 0) {
            press(anyOf(keys));
            return;
        }
        mouseDown(anyGrip());
        const Vec2 to = anyPoint();
        mouseMove(anyPoint());
        mouseMove(to);
        mouseUp(to);
    }

    /// Half of the time the next edit comes while the layout is still running.
    void waitOrNot() {
        if (random_() % 2 == 0)
            waitUntil([this] { return session().frameIsCurrent() && !editor().jobs.busy(); },
                      "a frame comes");
    }

    std::mt19937 random_{GetParam()};
};

TEST_P(RandomEdits, AreAllUndoneAndRedone) {
    const Document start = document();
    click(centreOf("a"));
    command("Ctrl+C");
    for (int i = 0; i < 80; ++i) {
        makeAnyEdit();
        waitOrNot();
        // What is saved must open as it is: ids are unique, and values in range.
        const QString path = scratch.path("poster.inlay");
        const QJsonObject saved = QJsonDocument::fromJson(savedBytesOf(document(), path)).object();
        ASSERT_TRUE(parseDocument(saved, path).root == document().root) << "after edit " << i;
    }
    settle();
    const Document end = document();
    EXPECT_GT(session().history().count(), 15);

    while (session().history().canUndo())
        press("Ctrl+Z");
    EXPECT_TRUE(document() == start);
    EXPECT_FALSE(window().isWindowModified());
    while (session().history().canRedo())
        press("Ctrl+Y");
    EXPECT_TRUE(document() == end);
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomEdits, testing::Range(1U, 5U));

class Undo : public HandTest {};

TEST_F(Undo, ALayoutRunIsOneStepAndComesBackExactly) {
    command("3");
    const Box closedUp = boxOf("c");
    drag(centreOf("a"), {400, 500});
    EXPECT_EQ(session().history().count(), 2);
    command("Ctrl+Z");
    EXPECT_EQ(boxOf("c"), closedUp);
    command("Ctrl+Z");
    EXPECT_EQ(boxOf("c"), (Box{560, 80, 160, 160}));
}

TEST_F(Undo, GroupsNestNoDeeperThanAFileMay) {
    click(centreOf("a"));
    for (int i = 0; i < 70; ++i)
        press("Ctrl+G");
    command("Ctrl+S");
    EXPECT_EQ(session().history().count(), 63);
    EXPECT_NO_THROW(loadDocument(scratch.path("poster.inlay")));
}

} // namespace
} // namespace inlay::test
