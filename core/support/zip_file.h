#pragma once

#include <QIODevice>

#include <memory>
#include <span>

struct zip;

namespace inlay {

struct ZipEntry {
    QString name;
    QByteArray bytes;
};

/// Stores the entries as they are, without dates, so that the same ones give the same file. `file` must be
/// able to seek. Throws WriteFailure.
void writeZip(QIODevice& file, std::span<const ZipEntry> entries);

/// Whether it starts as one does.
bool isZipFile(const QString& path);

/// Reads entries from a zip file on disk. All of it throws InputError, which names the file.
class ZipReader {
public:
    /// No more than `mostBytes` are unpacked in all, and much less from a small file.
    ZipReader(QString path, std::int64_t mostBytes);

    bool has(const QString& entry) const;
    QByteArray read(const QString& entry);

private:
    QString path_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
    std::int64_t bytesLeft_;
};

} // namespace inlay
