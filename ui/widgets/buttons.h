#pragma once

#include <QPushButton>
#include <QToolButton>

namespace inlay::ui {

/// A bare button with an icon, whose text is its tooltip.
QToolButton* makeIconButton(const QString& iconName, const QString& text);

/// A button that triggers the action. `kind` picks its look in the style sheet.
QPushButton* makeActionButton(QAction* action, const QString& text, const char* kind = "");

} // namespace inlay::ui
