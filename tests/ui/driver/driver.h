#pragma once

#include "tests/support/scratch.h"
#include "ui/shell/editor.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>

class QAbstractItemView;

namespace inlay::test {

/// A new user at the editor's real window. Input goes through the window system's queue, as a mouse's and a
/// keyboard's does, so it reaches only what is in view and has the focus. What cannot be done throws.
class Driver {
public:
    Driver();
    ~Driver();

    ui::MainWindow& window() const { return *window_; }
    ui::Editor& editor() const { return window_->editor(); }
    ui::Session& session() const { return editor().session; }
    ui::Canvas& canvas() const { return editor().canvas; }
    const Document& document() const { return session().document(); }
    const Node& node(const QString& id) const;
    /// Where a leaf lies on the page, in the latest frame.
    Box boxOf(const QString& id) const;

    /// Closes the window without a question, and opens another for the same user.
    void restart();
    /// Writes "poster.inlay" with that root to the scratch folder, opens it and settles.
    void openPage(Size page, const QByteArray& rootJson);
    void open(const QString& path);

    /// Runs the event loop until the condition holds.
    static void waitUntil(const std::function<bool()>& condition, const char* what);
    /// Waits until files are read and written, the layout rests or is paused, and the canvas has caught up.
    void settle() const;

    // The keyboard. These go to the popup, dialog or window that has the focus, and do not settle.

    /// A shortcut or a key, such as "Ctrl+Shift+Z" or "Return".
    static void press(const QString& keys);
    static void type(const QString& text);

    // The mouse on the page. These settle, except for the three parts of a drag.

    void click(Vec2 onPage, Qt::KeyboardModifiers modifiers = {}) const;
    void doubleClick(Vec2 onPage) const;
    void drag(Vec2 from, Vec2 to, Qt::KeyboardModifiers modifiers = {}) const;
    void mouseDown(Vec2 onPage, Qt::KeyboardModifiers modifiers = {}) const;
    void mouseMove(Vec2 onPage, Qt::KeyboardModifiers modifiers = {}) const;
    void mouseUp(Vec2 onPage, Qt::KeyboardModifiers modifiers = {}) const;
    void dropFiles(const QStringList& paths, Vec2 onPage) const;

    // Controls. A name is a visible widget's accessible name or a button's text, in a dialog if one is open.
    // These do not settle.

    template <class Widget = QWidget>
    Widget& control(const QString& name) const {
        const auto cast = [](QWidget* widget) { return dynamic_cast<Widget*>(widget); };
        return *cast(&findControl(name, [&cast](QWidget& widget) { return cast(&widget) != nullptr; }));
    }
    bool shows(const QString& name) const;
    /// Scrolls it into view first. Without a point it takes the middle.
    static void clickOn(QWidget& widget, std::optional<QPoint> point = {},
                        Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    static void doubleClickOn(QWidget& widget, QPoint point);
    static void dragOn(QWidget& widget, QPoint from, QPoint to);
    void clickButton(const QString& name) const { clickOn(control<QAbstractButton>(name)); }
    /// Replaces what a number or text field holds, and presses Return.
    void enter(const QString& name, const QString& text) const;
    /// Picks from a drop-down list.
    void choose(const QString& name, const QString& option) const;
    /// Clicks through the menu bar to the action with that id.
    void chooseFromMenu(const QString& id) const;
    /// Where the row with that text is in a list's or tree's viewport.
    static QRect rowIn(QAbstractItemView& view, const QString& text);

    // Dialogs may run their own event loop, so say what to do before the input that opens one.

    void onNextDialog(std::function<void()> answer);
    /// Types the path into the next file dialog, and presses Return.
    void answerFileDialog(const QString& path);

    /// The window with its dialogs and popups.
    QImage picture() const;
    /// Saves that as NAME.png, if the environment variable INLAY_PICTURES names a folder.
    void keepPicture(const QString& name) const;

    Scratch scratch;

private:
    struct Answer {
        std::function<bool(QWidget&)> suits;
        std::function<void()> give;
    };

    QWidget* lookFor(const QString& name, const std::function<bool(QWidget&)>& suits) const;
    QWidget& findControl(const QString& name, const std::function<bool(QWidget&)>& suits) const;
    QPoint inWindow(Vec2 onPage) const;
    void answerDialog();

    std::unique_ptr<ui::MainWindow> window_;
    std::vector<Answer> answers_;
    std::unique_ptr<QTimer> dialogWatch_;
};

} // namespace inlay::test
