#include "ui/widgets/segments.h"

#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QToolButton>

namespace inlay::ui {

Segments::Segments() {
    setObjectName("segments");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 2, 2, 2);
    row->setSpacing(1);
}

QToolButton* Segments::add(const Option& option) {
    auto* button = new QToolButton;
    button->setCheckable(true);
    button->setAccessibleName(option.text);
    button->setFocusPolicy(Qt::TabFocus);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setFixedHeight(23);
    if (option.icon.isEmpty()) {
        button->setText(QString(option.text).replace('&', "&&"));
    } else {
        button->setIcon(icon(option.icon));
        button->setToolTip(plainTooltip(option.text));
    }
    layout()->addWidget(button);
    return button;
}

} // namespace inlay::ui
