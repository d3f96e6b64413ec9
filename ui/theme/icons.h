#pragma once

#include <QIcon>

namespace inlay::ui {

/// One of resources/icons, in the theme's colours at the time it is painted, or else in `color`.
QIcon icon(const QString& name, const QColor& color = {});

} // namespace inlay::ui
