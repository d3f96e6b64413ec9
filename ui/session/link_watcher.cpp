#include "ui/session/link_watcher.h"

#include "core/document/embedded.h"

#include <QFileInfo>

namespace inlay::ui {
namespace {

/// Where a file that is gone, with its folder or without, would first show up again.
QString nearestFolderOf(const QFileInfo& file) {
    QFileInfo folder(file.absolutePath());
    while (!folder.isDir() && !folder.isRoot())
        folder.setFile(folder.absolutePath());
    return folder.filePath();
}

} // namespace

LinkWatcher::LinkWatcher() {
    // A save is often several writes in a row.
    constexpr std::chrono::milliseconds quietTime{80};
    quiet_.setSingleShot(true);
    quiet_.setInterval(quietTime);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&quiet_, &QTimer::timeout, this, [this] {
        const Stamps before = std::exchange(stamps_, rearm());
        if (before != stamps_)
            Q_EMIT changed();
    });
}

void LinkWatcher::watch(const QStringList& paths) {
    if (paths == paths_)
        return;
    paths_ = paths;
    const Stamps before = std::exchange(stamps_, rearm());
    // A change that has not been told yet must still be found.
    for (auto stamp = stamps_.begin(); stamp != stamps_.end(); ++stamp)
        *stamp = before.value(stamp.key(), *stamp);
}

LinkWatcher::Stamps LinkWatcher::rearm() {
    Stamps stamps;
    QSet<QString> wanted;
    for (const QString& path : std::as_const(paths_)) {
        if (isEmbedded(path))
            continue;
        const QFileInfo file(path);
        stamps.insert(path, {file.metadataChangeTime(), file.size()});
        if (file.exists())
            wanted.insert(path);
        wanted.insert(nearestFolderOf(file));
    }
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (!wanted.isEmpty())
        watcher_.addPaths(wanted.values());
    return stamps;
}

} // namespace inlay::ui
