#include "core/media/sources.h"

#include "core/document/embedded.h"
#include "core/document/fields/page.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"

#include <QCryptographicHash>
#include <QDir>

namespace inlay {
namespace {

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1);
}

} // namespace

SourceFile FileCache::read(const QString& path, const FileCopies& copies) {
    const QFileInfo info(isEmbedded(path) ? QString() : path);
    const auto copy = copies.find(path);
    if (isEmbedded(path) && copy == copies.end())
        throw InputError(path, "the document has no copy of this file");
    const bool useCopy = copy != copies.end() && !info.isFile();
    // Unlike the time of modification, this one moves when a program replaces the file by an older one.
    const QDateTime changed = info.metadataChangeTime();
    {
        const std::scoped_lock lock(mutex_);
        if (const auto known = entries_.find(path); known != entries_.end()) {
            known->lastUsed = round_;
            const QByteArray& bytes = known->file.bytes;
            const bool current =
                useCopy ? bytes.isSharedWith(*copy) || bytes == *copy
                        : info.exists() && known->changed == changed && bytes.size() == info.size();
            if (current)
                return {path, bytes, known->file.digest, useCopy};
        }
    }
    QByteArray bytes = useCopy ? *copy : readFile(path);
    // Sharing them keeps a document of many photos from being in memory twice.
    if (copy != copies.end() && bytes == *copy)
        bytes = *copy;
    SourceFile file{path, bytes, digestOf(bytes), useCopy};
    const std::scoped_lock lock(mutex_);
    entries_.insert(path, {file, useCopy ? QDateTime() : changed, round_});
    return file;
}

void FileCache::age() {
    const std::scoped_lock lock(mutex_);
    ++round_;
    entries_.removeIf([this](const auto& entry) { return entry.value().lastUsed < round_ - roundsKept; });
}

Sources::Sources(FileCache& cache, const Document& document)
    : cache_(cache), folder_(document.folder), copies_(document.copies),
      fontSubstitutes_(document.settings.get(field::fontSubstitutes)) {
    for (auto copy = document.copies.begin(); copy != document.copies.end(); ++copy) {
        if (QDir::isRelativePath(copy.key()))
            copies_.insert(resolve(copy.key()), *copy);
    }
}

Sources::Sources(Sources* outer)
    : cache_(outer->cache_), outer_(outer), folder_(outer->folder_), copies_(outer->copies_),
      fontSubstitutes_(outer->fontSubstitutes_) {}

SourceFile Sources::read(const QString& link) {
    const QString path = resolve(link);
    try {
        SourceFile file = cache_.read(path, copies_);
        record(link, file);
        return file;
    } catch (const InputError&) {
        record(link, {path});
        throw;
    }
}

std::optional<SourceFile> Sources::tryRead(const QString& link) {
    try {
        return read(link);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::optional<SourceFile> Sources::readCopy(const QString& link) {
    const QString path = resolve(link);
    const auto copy = copies_.constFind(path);
    if (copy == copies_.constEnd())
        return std::nullopt;
    // A file that is the same gives nothing away. Another must stay off the record, or a save would copy it.
    const QFileInfo file(path);
    if (!file.isFile() || (file.size() == copy->size() && cache_.read(path, copies_).bytes == *copy))
        return read(link);
    return SourceFile{path, *copy, digestOf(*copy), true};
}

QMap<QString, SourceFile> Sources::used() const {
    const std::scoped_lock lock(mutex_);
    QMap<QString, SourceFile> files = used_;
    for (const QString& link : rejected_)
        files[link] = {resolve(link)};
    return files;
}

void Sources::reject(const QString& link) {
    for (Sources* sources = this; sources != nullptr; sources = sources->outer_) {
        const std::scoped_lock lock(sources->mutex_);
        sources->rejected_.insert(link);
    }
}

QString Sources::missingLinksWarning() const {
    QStringList gone;
    for (const SourceFile& file : used()) {
        if (file.isCopy && !isEmbedded(file.path))
            gone << file.path;
    }
    if (gone.size() > 1) {
        return QString(
                   "%1: this and %2 more of the linked files are missing, so the document's copies stand in")
            .arg(gone.front(), QString::number(gone.size() - 1));
    }
    return gone.isEmpty() ? QString()
                          : gone.front() + ": the file is missing, so the document's copy stands in";
}

QString Sources::resolve(const QString& link) const {
    if (isEmbedded(link))
        return link;
    return QDir::cleanPath(QDir::isAbsolutePath(link) ? link : QDir(folder_).absoluteFilePath(link));
}

void Sources::record(const QString& link, const SourceFile& file) {
    for (Sources* sources = this; sources != nullptr; sources = sources->outer_) {
        const std::scoped_lock lock(sources->mutex_);
        sources->used_.insert(link, file);
    }
}

} // namespace inlay
