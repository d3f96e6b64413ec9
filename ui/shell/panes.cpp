#include "ui/shell/panes.h"

#include <QSettings>

namespace inlay::ui {
namespace {

constexpr int leftWidth = 220;
constexpr int rightWidth = 284;

constexpr auto columnsSetting = "window/columns";
constexpr auto leftPanesSetting = "window/leftPanes";

void makeSlim(QSplitter& splitter) {
    splitter.setHandleWidth(1);
    splitter.setChildrenCollapsible(false);
}

} // namespace

Panes::Panes()
    : sides_{new QSplitter(Qt::Vertical), new QSplitter(Qt::Horizontal), new QSplitter(Qt::Vertical)} {
    makeSlim(*this);
    for (QSplitter* side : sides_) {
        makeSlim(*side);
        addWidget(side);
    }
    setStretchFactor(static_cast<int>(PaneSide::Beside), 1);
}

void Panes::add(PaneSide side, QWidget* pane, int stretch) {
    QSplitter* splitter = sides_.at(static_cast<std::size_t>(side));
    splitter->addWidget(pane);
    splitter->setStretchFactor(splitter->count() - 1, stretch);
}

void Panes::restoreWidths() {
    setSizes({leftWidth, 1, rightWidth});
    const QSettings settings;
    restoreState(settings.value(columnsSetting).toByteArray());
    sides_.front()->restoreState(settings.value(leftPanesSetting).toByteArray());
}

void Panes::saveWidths() const {
    // Panes that were never shown have no sizes yet.
    if (sizes().front() == 0)
        return;
    QSettings settings;
    settings.setValue(columnsSetting, saveState());
    settings.setValue(leftPanesSetting, sides_.front()->saveState());
}

void Panes::focusNextSide() {
    const auto holdsFocus = [this](const QSplitter* side) {
        return side->isAncestorOf(window()->focusWidget());
    };
    const auto place = static_cast<std::size_t>(std::ranges::find_if(sides_, holdsFocus) - sides_.begin());
    for (QWidget* widget : sides_.at((place + 1) % sides_.size())->findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus)) {
            widget->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

} // namespace inlay::ui
