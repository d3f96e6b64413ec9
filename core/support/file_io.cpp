#include "core/support/file_io.h"

#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <list>

namespace inlay {

QString absolutePathOf(const QString& path) {
    return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
}

QByteArray readFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists())
        throw InputError(path, "there is no such file");
    // A pipe or a device could be read for ever.
    if (!info.isFile())
        throw InputError(path, info.isDir() ? "this is a folder, not a file" : "this is not a regular file");
    if (info.size() > limits::fileBytes)
        throw InputError(path,
                         QString("the file is larger than the limit of %1 MB").arg(limits::fileBytes >> 20));
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw InputError(path, "cannot be read: " + file.errorString());
    return bytes;
}

// QSaveFile loses the system's reason for a failed write, so it is taken from errno.
void writeAll(QIODevice& file, const QByteArray& bytes) {
    if (file.write(bytes) != bytes.size())
        throw WriteFailure(qt_error_string(errno));
}

void writeAtomically(std::span<const OutputFile> files) {
    const auto failure = [](const QSaveFile& file, const QString& cause) {
        return InputError(file.fileName(), "cannot be written: " + cause);
    };
    std::list<QSaveFile> pending;
    for (const OutputFile& output : files) {
        QSaveFile& file = pending.emplace_back(output.path);
        if (!file.open(QIODevice::WriteOnly))
            throw failure(file, file.errorString());
        try {
            output.write ? output.write(file) : writeAll(file, output.bytes);
        } catch (const WriteFailure& error) {
            throw failure(file, error.message());
        }
        // commit() does not notice a flush that fails on a full disk.
        if (!file.flush())
            throw failure(file, qt_error_string(errno));
    }
    for (QSaveFile& file : pending) {
        if (!file.commit())
            throw failure(file, file.errorString());
    }
}

bool isAmong(const QString& path, const QStringList& paths) {
    const QFileInfo file(path);
    return file.exists() &&
           std::ranges::any_of(paths, [&](const QString& other) { return QFileInfo(other) == file; });
}

bool isInside(const QString& path, const QString& folder) {
    if (folder.isEmpty())
        return false;
    const auto resolved = [](const QString& name) {
        std::error_code error;
        return std::filesystem::weakly_canonical(QFileInfo(name).filesystemAbsoluteFilePath(), error);
    };
    const std::filesystem::path relative = resolved(path).lexically_relative(resolved(folder));
    return !relative.empty() && *relative.begin() != "..";
}

} // namespace inlay
