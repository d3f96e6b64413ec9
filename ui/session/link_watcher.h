#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QHash>
#include <QTimer>

namespace inlay::ui {

/// Tells when a file changes, appears or goes, also when another program saves by replacing it.
class LinkWatcher : public QObject {
    Q_OBJECT
public:
    LinkWatcher();

    void watch(const QStringList& paths);

Q_SIGNALS:
    void changed();

private:
    using Stamps = QHash<QString, std::pair<QDateTime, qint64>>;

    /// Watches the files that exist now, and returns how they stand.
    Stamps rearm();

    QStringList paths_;
    Stamps stamps_;
    QFileSystemWatcher watcher_;
    QTimer quiet_;
};

} // namespace inlay::ui
