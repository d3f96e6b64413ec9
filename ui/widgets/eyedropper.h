#pragma once

#include <QColor>
#include <functional>

class QWidget;

namespace inlay::ui {

/// Lets the next click on the window take the colour under the pointer. Escape takes none.
void pickColorFrom(QWidget& window, std::function<void(const QColor&)> picked);

} // namespace inlay::ui
