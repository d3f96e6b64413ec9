#pragma once

#include "core/document/document.h"
#include "core/support/errors.h"

#include <QDateTime>
#include <QHash>

#include <mutex>
#include <optional>

namespace inlay {

struct SourceFile {
    QString path; ///< absolute
    QByteArray bytes;
    QByteArray digest;   ///< of the bytes; empty for a file that could not be read
    bool isCopy = false; ///< the link leads nowhere, and the bytes are the document's copy
};

/// For how many compositions unused media are kept: enough for an undo or a toggle to find them again.
inline constexpr int roundsKept = 24;

/// Keeps files' bytes and digests until they change on disk. Thread-safe.
class FileCache {
public:
    /// Throws InputError.
    SourceFile read(const QString& path, const FileCopies& copies);
    /// Call once for each composition. It drops what the last few have not read.
    void age();

private:
    struct Entry {
        SourceFile file;
        QDateTime changed;
        int lastUsed = 0;
    };
    std::mutex mutex_;
    QHash<QString, Entry> entries_;
    int round_ = 0;
};

/// The one way to a document's linked files. It falls back on the document's copies, and records what was
/// asked for, which tells what to save, what to watch and what a result depends on. Thread-safe.
class Sources {
public:
    Sources(FileCache& cache, const Document& document);
    /// A record of its own, whose reads also count for `outer`.
    explicit Sources(Sources* outer);

    /// `link` is absolute, or relative to the document's folder. Throws InputError.
    SourceFile read(const QString& link);
    /// The same, with nothing for a file that cannot be read.
    std::optional<SourceFile> tryRead(const QString& link);

    /// For a file that may not be read from the disk: the document's copy, if it has one.
    std::optional<SourceFile> readCopy(const QString& link);
    /// The path that a link stands for.
    QString resolve(const QString& link) const;

    /// Says that a file which was read is not what its link takes it for. It then counts as unread, so that a
    /// document cannot have a save copy just any file into it.
    void reject(const QString& link);
    /// `decode(file)`, and the file is rejected if that throws an InputError.
    template <class Decode>
    auto readAs(const QString& link, const Decode& decode) {
        const SourceFile file = read(link);
        try {
            return decode(file);
        } catch (const InputError&) {
            reject(link);
            throw;
        }
    }

    const QString& folder() const { return folder_; }
    const FileCopies& copies() const { return copies_; }
    /// For the fonts in pictures that are not installed, by family.
    const QJsonObject& fontSubstitutes() const { return fontSubstitutes_; }
    /// Every link asked for so far, read or not.
    QMap<QString, SourceFile> used() const;
    /// Names the linked files that were gone, so that their copies stood in. Nothing if there are none.
    QString missingLinksWarning() const;

private:
    friend class Cache;

    void record(const QString& link, const SourceFile& file);

    FileCache& cache_;
    Sources* outer_ = nullptr;
    QString folder_;
    FileCopies copies_;
    QJsonObject fontSubstitutes_;
    mutable std::mutex mutex_;
    QMap<QString, SourceFile> used_;
    QSet<QString> rejected_;
};

} // namespace inlay
