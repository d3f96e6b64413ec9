#pragma once

#include <QString>

#include <functional>
#include <mutex>

namespace inlay::ui {

/// A short digest of a file, which changes when it does. Empty if there is no such file. It reads the disk.
QString stampOf(const QString& path);

/// A document's own file, as the editor last read or wrote it. Thread-safe.
class KnownFile {
public:
    enum class State { Same, Changed, Gone };

    explicit KnownFile(QString path = {}, QString stamp = {})
        : path_(std::move(path)), stamp_(std::move(stamp)) {}

    /// These wait for a save that is under way, so they are not for the GUI thread.
    State state() const;
    QString stamp() const;

    /// Calls `write`, unless `path` is this file, something else has changed it, and that is not to be
    /// replaced. The file at `path` is then the known one. Returns whether it was written.
    bool save(const QString& path, bool replaceChanges, const std::function<void()>& write);

private:
    State stateNow() const;

    mutable std::mutex mutex_;
    QString path_;
    QString stamp_;
};

} // namespace inlay::ui
