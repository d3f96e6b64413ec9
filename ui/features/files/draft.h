#pragma once

#include "core/document/document.h"

#include <QDateTime>
#include <QLockFile>

#include <atomic>
#include <memory>

namespace inlay::ui {

/// A copy of unsaved work in the user's data folder. It is locked for as long as this object lives, which is
/// how a later start tells a crashed editor's draft from a running one's.
class Draft {
public:
    /// What the editor knew about the document besides its content.
    struct Origin {
        QString name;
        QString path; ///< of its own file, if it has one
        QString folder;
        QString stamp; ///< of that file, when the editor last read or wrote it
    };

    /// Nothing is on disk until the first write.
    static std::shared_ptr<Draft> create();
    /// The drafts that no editor holds, the newest first.
    static std::vector<std::shared_ptr<Draft>> findAbandoned();

    explicit Draft(const QString& stem);
    ~Draft();

    /// These throw InputError, and are for one thread at a time.
    void write(const Document& document, const QString& name, const QString& path, const QString& stamp);
    Document read() const;

    /// These two are of an abandoned draft, as it was found.
    const Origin& origin() const { return origin_; }
    const QDateTime& time() const { return time_; }

    /// Has the files removed when the last holder lets go, and so after any write that is under way.
    void discard() { discarded_ = true; }

private:
    QString documentFile() const { return stem_ + ".inlay"; }
    QString originFile() const { return stem_ + ".json"; }
    /// The copies lie here, each named by its digest, so that one is written only once.
    QString copiesFolder() const { return stem_ + ".copies"; }
    QString keepCopy(const QString& link, const QByteArray& bytes);
    QString placeFor(const QString& folder) const;

    QString stem_;
    QLockFile lock_;
    Origin origin_;
    QDateTime time_;
    QHash<QString, std::pair<QByteArray, QString>> kept_; ///< by link: a copy's bytes, and its file's name
    std::atomic<bool> discarded_ = false;
};

} // namespace inlay::ui
