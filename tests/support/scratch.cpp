#include "tests/support/scratch.h"

#include "core/support/file_io.h"

namespace inlay::test {

QString Scratch::path(const QString& name) const {
    return name.isEmpty() ? folder_.path() : folder_.filePath(name);
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    const OutputFile file{path(name), bytes};
    QDir().mkpath(QFileInfo(file.path).path());
    writeAtomically({&file, 1});
    return file.path;
}

QByteArray Scratch::read(const QString& name) const {
    return readFile(path(name));
}

} // namespace inlay::test
