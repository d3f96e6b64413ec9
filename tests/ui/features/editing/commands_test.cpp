#include "tests/ui/hand_test.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QLabel>
#include <QMenuBar>
#include <QSplitter>

namespace inlay::test {
namespace {

class Commands : public HandTest {};

TEST_F(Commands, NoTwoShareAnIdOrAKey) {
    QHash<QString, QString> owners;
    for (const auto& entry : editor().actions.entries()) {
        QStringList names{entry.spec.id};
        for (const QKeySequence& keys : entry.action->shortcuts())
            names.append(keys.toString());
        for (const QString& name : names) {
            EXPECT_FALSE(name.isEmpty());
            EXPECT_EQ(owners.value(name), QString())
                << name.toStdString() << " of " << entry.spec.id.toStdString();
            owners.insert(name, entry.spec.id);
        }
        EXPECT_TRUE(entry.spec.icon.isEmpty() || QFile::exists(":/icons/" + entry.spec.icon + ".svg"))
            << entry.spec.icon.toStdString();
    }
}

TEST_F(Commands, AreFoundByTyping) {
    click(centreOf("a"));
    press("Ctrl+K");
    type("al");
    keepPicture("command-search");
    type(" ri");
    press("Return");
    waitUntil([this] { return boxOf("a").right() == 800; }, "it is aligned");
    press("Ctrl+K");
    type("no such thing");
    press("Return");
    press("Esc");
    EXPECT_FALSE(QApplication::activePopupWidget());
    EXPECT_EQ(session().history().count(), 1);
}

TEST_F(Commands, EveryControlHasANameAndFitsASmallScreen) {
    for (const char* layout : {"1", "2", "3", "4"}) {
        command(layout);
        for (const QStringList& ids : {QStringList{}, {"a"}, {"title"}, {"a", "b", "c"}}) {
            session().select(ids);
            settle();
            for (const QWidget* widget : window().findChildren<QWidget*>()) {
                const auto* button = qobject_cast<const QAbstractButton*>(widget);
                const bool takesFocus =
                    widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy();
                EXPECT_FALSE(takesFocus && widget->accessibleName().isEmpty() &&
                             (!button || button->text().isEmpty()))
                    << widget->metaObject()->className();
                EXPECT_FALSE(button && button->isVisible() && !takesFocus)
                    << widget->accessibleName().toStdString();
            }
            EXPECT_TRUE(QRect(0, 0, 1280, 680).contains(QRect({}, window().minimumSizeHint())));
        }
        press("Ctrl+Shift+A");
    }
}

TEST_F(Commands, F6GoesRoundThePanes) {
    press("F6");
    EXPECT_TRUE(control("Inspector").isAncestorOf(QApplication::focusWidget()));
    press("F6");
    EXPECT_TRUE(control("Layers").hasFocus());
    press("F6");
    EXPECT_TRUE(canvas().hasFocus());
}

TEST_F(Commands, TheWindowsArrangementIsRemembered) {
    window().resize(1300, 740);
    press("Ctrl+H");
    press("Ctrl+Shift+D");
    auto* columns = qobject_cast<QSplitter*>(canvas().parentWidget()->parentWidget());
    dragOn(*columns->handle(1), {0, 200}, {70, 200});
    const int width = control("Layers").width();
    EXPECT_GT(width, 260);
    press("Ctrl+Q");
    waitUntil([this] { return !window().isVisible(); }, "it closes");

    restart();
    open(scratch.path("poster.inlay"));
    EXPECT_EQ(window().size(), QSize(1300, 740));
    EXPECT_EQ(control("Layers").width(), width);
    EXPECT_TRUE(shows("History"));
    EXPECT_EQ(ui::preferredTheme(), ui::Theme::Dark);
    keepPicture("dark");
    press("Ctrl+Shift+D");
}

TEST_F(Commands, EscapeStopsALayoutAndPlayGoesOn) {
    press("3");
    press("Esc");
    settle();
    EXPECT_FALSE(session().settled());
    EXPECT_THAT(control<QLabel>("State").text().toStdString(), testing::HasSubstr("Stopped"));
    command("P");
    EXPECT_TRUE(session().settled());
    EXPECT_NE(boxOf("a"), (Box{60, 60, 100, 100}));
}

TEST_F(Commands, LongWorkShowsProgressUntilEscape) {
    click(centreOf("a"));
    const auto endless = [](const std::stop_token& stop) {
        while (!stop.stop_requested())
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        return true;
    };
    editor().jobs.run(endless, [](bool /*done*/) { ADD_FAILURE() << "a stopped job answered"; }, {});
    waitUntil([this] { return shows("Progress"); }, "progress shows");
    command("Esc");
    waitUntil([this] { return !shows("Progress"); }, "progress goes");
    EXPECT_EQ(selection(), QStringList{"a"});
}

} // namespace
} // namespace inlay::test
