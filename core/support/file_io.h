#pragma once

#include "core/support/errors.h"

#include <QIODevice>
#include <QStringList>

#include <functional>
#include <span>

namespace inlay {

/// Absolute, and without "." and "..".
QString absolutePathOf(const QString& path);

/// The whole of a regular file within the size limit. Throws InputError.
QByteArray readFile(const QString& path);

struct OutputFile {
    QString path;
    QByteArray bytes;
    /// Instead, for a file that is too large to hold in memory. It throws WriteFailure.
    std::function<void(QIODevice&)> write;
};

/// Says why, but not for which file.
class WriteFailure : public InputError {
public:
    using InputError::InputError;
};

/// Throws WriteFailure.
void writeAll(QIODevice& file, const QByteArray& bytes);

/// Writes every file beside its target and only then renames them, so a failure leaves the old files whole.
/// Throws InputError.
void writeAtomically(std::span<const OutputFile> files);

/// Whether `path` is a file that exists, and that one of `paths` also leads to.
bool isAmong(const QString& path, const QStringList& paths);

/// Whether `path` lies in `folder` or below it, once symbolic links are followed.
bool isInside(const QString& path, const QString& folder);

} // namespace inlay
