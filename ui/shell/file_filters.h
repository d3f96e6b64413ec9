#pragma once

#include <QString>

// For file dialogs.

namespace inlay::ui {

QString pictureFilter();
QString elementFilter();
QString openableFilter();
QString tableFilter();
QString dataFilter();

} // namespace inlay::ui
