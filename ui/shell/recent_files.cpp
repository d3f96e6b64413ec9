#include "ui/shell/recent_files.h"

#include <QSettings>

namespace inlay::ui {
namespace {

constexpr auto recentSetting = "files/recent";
constexpr int mostRecentFiles = 10;

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentSetting).toStringList();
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
