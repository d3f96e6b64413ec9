#pragma once

#include <QLabel>

namespace inlay::ui {

/// A label that never reads its text as markup. `kind` picks its look in the style sheet.
QLabel* makeLabel(const QString& text, const char* kind = "");

/// `text` as a tooltip that shows it as it is.
QString plainTooltip(const QString& text);

} // namespace inlay::ui
