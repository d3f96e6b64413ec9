#include "ui/widgets/buttons.h"

#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"

#include <QAction>

namespace inlay::ui {

QToolButton* makeIconButton(const QString& iconName, const QString& text) {
    auto* button = new QToolButton;
    button->setIcon(icon(iconName));
    button->setAccessibleName(text);
    button->setToolTip(plainTooltip(text));
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QPushButton* makeActionButton(QAction* action, const QString& text, const char* kind) {
    auto* button = new QPushButton(text);
    button->setProperty("kind", kind);
    button->setToolTip(action->toolTip());
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace inlay::ui
