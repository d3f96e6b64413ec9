#include "ui/shell/banner.h"

#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QMainWindow>
#include <QPainter>
#include <QPushButton>

namespace inlay::ui {

Banner::Banner(QMainWindow& window, const QString& name) : message_(makeLabel({})), row_(new QHBoxLayout) {
    setAccessibleName(name);
    setMovable(false);
    setContextMenuPolicy(Qt::PreventContextMenu);
    toggleViewAction()->setVisible(false);
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row_->setContentsMargins(12, 3, 8, 3);
    row_->setSpacing(6);
    row_->addWidget(message_, 1);
    auto* content = new QWidget;
    content->setLayout(row_);
    content->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(content);
    window.addToolBarBreak();
    window.addToolBar(this);
    hide();
}

void Banner::addButton(const QString& text, const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setProperty("kind", row_->count() == 1 ? "primary" : "");
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QPushButton::clicked, this, [this, act] {
        hide();
        if (act)
            act();
    });
    row_->addWidget(button);
}

void Banner::say(const QString& message) {
    message_->setText(message);
    message_->setToolTip(plainTooltip(message));
    setAccessibleDescription(message);
    show();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), themeColor(role::panel));
    painter.fillRect(rect(), withAlpha(themeColor(role::accent), 0.14));
}

} // namespace inlay::ui
