#pragma once

#include <QStringList>

namespace inlay::ui {

/// The files that the user last opened or saved, the latest first. Some may be gone, as their drive may come
/// back.
QStringList recentFiles();
void addRecentFile(const QString& path);
void clearRecentFiles();

} // namespace inlay::ui
