#pragma once

#include <QByteArray>
#include <QString>

#include <span>

namespace inlay {

/// Absolute, and without "." and "..".
QString absolutePathOf(const QString& path);

/// The whole of a regular file within the size limit. Throws InputError.
QByteArray readFile(const QString& path);

struct OutputFile {
    QString path;
    QByteArray bytes;
};

/// Writes every file beside its target and only then renames them, so a failure leaves the old files whole.
/// Throws InputError.
void writeAtomically(std::span<const OutputFile> files);

/// Whether `path` lies in `folder` or below it, once symbolic links are followed.
bool isInside(const QString& path, const QString& folder);

} // namespace inlay
