#include "tests/ui/driver/driver.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QScrollArea>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace inlay::test {
namespace {

constexpr int movesInADrag = 6;

/// There is no window manager to hand the focus to a dialog, and back.
QWindow* focusedWindow() {
    QWidget* top = QApplication::activeModalWidget();
    if (!top)
        top = QApplication::activeWindow();
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if ((!top || !top->isVisible()) && widget->isVisible() && widget->inherits("QMainWindow"))
            top = widget;
    }
    if (!top)
        throw std::runtime_error("no window is open");
    if (QApplication::activeWindow() != top) {
        top->activateWindow();
        Driver::waitUntil([top] { return QApplication::activeWindow() == top; }, "a window has the focus");
    }
    return top->windowHandle();
}

void scrollIntoView(QWidget& widget) {
    for (QWidget* outer = widget.parentWidget(); outer; outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer))
            area->ensureWidgetVisible(&widget);
    }
}

void sendMouse(QTest::MouseAction action, const QWidget& widget, QPoint point,
               Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton) {
    QWidget* top = widget.window();
    QTest::mouseEvent(action, top->windowHandle(), action == QTest::MouseMove ? Qt::NoButton : button,
                      modifiers, widget.mapTo(top, point));
}

} // namespace

void Driver::press(const QString& keys) {
    const QKeyCombination key = QKeySequence(keys)[0];
    if (key.key() == Qt::Key_unknown)
        throw std::runtime_error("there is no key " + keys.toStdString());
    QTest::keyClick(focusedWindow(), key.key(), key.keyboardModifiers());
}

void Driver::type(const QString& text) {
    for (const QChar letter : text) {
        const auto key = static_cast<Qt::Key>(letter.toUpper().unicode());
        QTest::sendKeyEvent(QTest::Click, focusedWindow(), key, QString(letter), Qt::NoModifier);
    }
}

QPoint Driver::inWindow(Vec2 onPage) const {
    const QPoint point = canvas().viewport().toView(onPage).toPoint();
    if (!canvas().isVisible() || !canvas().rect().contains(point))
        throw std::runtime_error("that point of the page is out of view");
    return canvas().mapTo(window_.get(), point);
}

void Driver::mouseDown(Vec2 onPage, Qt::KeyboardModifiers modifiers) const {
    focusedWindow();
    mouseMove(onPage, modifiers);
    sendMouse(QTest::MousePress, *window_, inWindow(onPage), modifiers);
}

void Driver::mouseMove(Vec2 onPage, Qt::KeyboardModifiers modifiers) const {
    sendMouse(QTest::MouseMove, *window_, inWindow(onPage), modifiers);
}

void Driver::mouseUp(Vec2 onPage, Qt::KeyboardModifiers modifiers) const {
    sendMouse(QTest::MouseRelease, *window_, inWindow(onPage), modifiers);
}

void Driver::click(Vec2 onPage, Qt::KeyboardModifiers modifiers) const {
    mouseDown(onPage, modifiers);
    mouseUp(onPage, modifiers);
    settle();
}

void Driver::doubleClick(Vec2 onPage) const {
    doubleClickOn(*window_, inWindow(onPage));
    settle();
}

void Driver::drag(Vec2 from, Vec2 to, Qt::KeyboardModifiers modifiers) const {
    mouseDown(from);
    for (int move = 1; move <= movesInADrag; ++move)
        mouseMove(from + (to - from) * move / movesInADrag, modifiers);
    mouseUp(to, modifiers);
    settle();
}

void Driver::dropFiles(const QStringList& paths, Vec2 onPage) const {
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls.append(QUrl::fromLocalFile(path));
    QMimeData data;
    data.setUrls(urls);
    const QPoint point = canvas().isVisible() ? inWindow(onPage) : window_->rect().center();
    QDragEnterEvent enter(point, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDragMoveEvent move(point, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(point, Qt::CopyAction, &data, Qt::LeftButton, {});
    for (QEvent* event : std::initializer_list<QEvent*>{&enter, &move, &drop})
        QApplication::sendEvent(window_->windowHandle(), event);
    settle();
}

void Driver::clickOn(QWidget& widget, std::optional<QPoint> point, Qt::KeyboardModifiers modifiers,
                     Qt::MouseButton button) {
    focusedWindow();
    scrollIntoView(widget);
    const QPoint at = point.value_or(widget.rect().center());
    sendMouse(QTest::MouseMove, widget, at);
    sendMouse(QTest::MouseClick, widget, at, modifiers, button);
}

void Driver::doubleClickOn(QWidget& widget, QPoint point) {
    focusedWindow();
    sendMouse(QTest::MouseMove, widget, point);
    sendMouse(QTest::MouseDClick, widget, point);
}

void Driver::dragOn(QWidget& widget, QPoint from, QPoint to) {
    scrollIntoView(widget);
    // The widget may move under the pointer, as a splitter's handle does.
    QWidget& top = *widget.window();
    from = widget.mapTo(&top, from);
    to = widget.mapTo(&top, to);
    sendMouse(QTest::MouseMove, top, from);
    sendMouse(QTest::MousePress, top, from);
    for (int move = 1; move <= movesInADrag; ++move)
        sendMouse(QTest::MouseMove, top, from + (to - from) * move / movesInADrag);
    sendMouse(QTest::MouseRelease, top, to);
}

} // namespace inlay::test
