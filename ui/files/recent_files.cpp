#include "ui/files/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace inlay::ui {
namespace {

constexpr auto recentSetting = "files/recent";
constexpr int mostRecentFiles = 10;

} // namespace

QStringList recentFiles() {
    // The missing ones stay on the list, as their drive may come back.
    QStringList paths = QSettings().value(recentSetting).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentFile(const QString& path) {
    QSettings settings;
    QStringList paths = QStringList{path} + settings.value(recentSetting).toStringList();
    paths.removeDuplicates();
    settings.setValue(recentSetting, paths.mid(0, mostRecentFiles));
}

void clearRecentFiles() {
    QSettings().remove(recentSetting);
}

} // namespace inlay::ui
