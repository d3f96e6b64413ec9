#include "core/platform/installation.h"

#include <QFileInfo>

namespace inlay {
namespace {

/// The first if it lies beside the running program, as in a build folder, or else the installed one.
QString locate(const QString& built, const QString& installed) {
    static const QString folder = QFileInfo("/proc/self/exe").canonicalPath();
    const QString beside = folder + '/' + built;
    return QFileInfo::exists(beside) ? beside : QFileInfo(folder).path() + '/' + installed;
}

} // namespace

QString dataPath(const QString& name) {
    static const QString data = locate("share/inlay", "share/inlay");
    return data + '/' + name;
}

QString helperPath(const QString& name) {
    return locate(name, "libexec/inlay/" + name);
}

} // namespace inlay
