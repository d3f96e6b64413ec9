#include "tests/ui/driver/driver.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QMenuBar>

namespace inlay::test {
namespace {

bool isCalled(const QWidget& widget, const QString& name) {
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    return widget.accessibleName() == name || (button && button->text().remove('&') == name);
}

/// The entries from a menu or the menu bar down to the action, or none.
QList<QAction*> pathTo(const QWidget& menu, QAction* action) {
    for (QAction* entry : menu.actions()) {
        if (entry == action)
            return {entry};
        if (const auto rest = entry->menu() ? pathTo(*entry->menu(), action) : QList<QAction*>();
            !rest.isEmpty())
            return QList{entry} + rest;
    }
    return {};
}

} // namespace

QWidget* Driver::lookFor(const QString& name, const std::function<bool(QWidget&)>& suits) const {
    QCoreApplication::processEvents();
    const QWidget* dialog = QApplication::activeModalWidget();
    for (QWidget* widget : (dialog ? dialog : window_.get())->findChildren<QWidget*>()) {
        if (widget->isVisible() && isCalled(*widget, name) && suits(*widget))
            return widget;
    }
    return nullptr;
}

QWidget& Driver::findControl(const QString& name, const std::function<bool(QWidget&)>& suits) const {
    // The inspector follows the selection a moment later, and is laid out a moment after that.
    QCoreApplication::processEvents();
    QWidget* widget = lookFor(name, suits);
    if (!widget)
        throw std::runtime_error("no such control is in view: " + name.toStdString());
    return *widget;
}

bool Driver::shows(const QString& name) const {
    return lookFor(name, [](QWidget& /*widget*/) { return true; }) != nullptr;
}

void Driver::enter(const QString& name, const QString& text) const {
    clickOn(findControl(name, [](QWidget& widget) {
        return widget.inherits("QAbstractSpinBox") || widget.inherits("QLineEdit");
    }));
    press("Ctrl+A");
    type(text);
    press("Return");
}

void Driver::choose(const QString& name, const QString& option) const {
    auto& box = control<QComboBox>(name);
    const int index = box.findText(option);
    if (index < 0)
        throw std::runtime_error("there is no option " + option.toStdString());
    clickOn(box);
    press("Home");
    for (int row = 0; row < box.count() && box.view()->currentIndex().row() != index; ++row)
        press("Down");
    press("Return");
}

void Driver::chooseFromMenu(const QString& id) const {
    QMenuBar& bar = *window_->menuBar();
    QAction* action = editor().actions.find(id);
    const QList<QAction*> path = pathTo(bar, action);
    if (path.isEmpty() || !action->isEnabled())
        throw std::runtime_error("no menu offers " + id.toStdString());
    clickOn(bar, bar.actionGeometry(path.front()).center());
    for (qsizetype level = 1; level < path.size(); ++level) {
        QMenu& menu = *path[level - 1]->menu();
        waitUntil([&menu] { return menu.isVisible(); }, "the menu opens");
        clickOn(menu, menu.actionGeometry(path[level]).center());
    }
}

QRect Driver::rowIn(QAbstractItemView& view, const QString& text) {
    const QModelIndexList found = view.model()->match(view.model()->index(0, 0), Qt::DisplayRole, text, 1,
                                                      Qt::MatchExactly | Qt::MatchRecursive);
    if (found.isEmpty())
        throw std::runtime_error("there is no row " + text.toStdString());
    view.scrollTo(found.front());
    return view.visualRect(found.front());
}

} // namespace inlay::test
