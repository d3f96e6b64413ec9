#pragma once

#include <QStringList>

namespace inlay::ui {

/// The files that the user last opened or saved and that still exist, the latest first.
QStringList recentFiles();
void addRecentFile(const QString& path);
void clearRecentFiles();

} // namespace inlay::ui
