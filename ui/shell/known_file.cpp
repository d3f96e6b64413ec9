#include "ui/shell/known_file.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>

namespace inlay::ui {

// Times alone would not do: copying tools restore them, and syncing tools touch files that have not changed.
QString stampOf(const QString& path) {
    constexpr qint64 endBytes = 4 << 20;
    const QFileInfo info(path);
    if (!info.isFile())
        return {};
    QCryptographicHash hash(QCryptographicHash::Sha1);
    hash.addData(QByteArray::number(info.size()));
    if (QFile file(path); file.open(QIODevice::ReadOnly)) {
        hash.addData(file.read(endBytes));
        if (info.size() > 2 * endBytes) {
            hash.addData(QByteArray::number(info.lastModified().toMSecsSinceEpoch()));
            file.seek(info.size() - endBytes);
        }
        hash.addData(file.read(endBytes));
    }
    return QString::fromLatin1(hash.result().toHex());
}

KnownFile::State KnownFile::stateNow() const {
    const QString now = path_.isEmpty() ? stamp_ : stampOf(path_);
    if (now.isEmpty() && !path_.isEmpty())
        return State::Gone;
    return now == stamp_ ? State::Same : State::Changed;
}

KnownFile::State KnownFile::state() const {
    const std::scoped_lock lock(mutex_);
    return stateNow();
}

QString KnownFile::stamp() const {
    const std::scoped_lock lock(mutex_);
    return stamp_;
}

bool KnownFile::save(const QString& path, bool replaceChanges, const std::function<void()>& write) {
    const std::scoped_lock lock(mutex_);
    if (!replaceChanges && path == path_ && stateNow() == State::Changed)
        return false;
    write();
    path_ = path;
    stamp_ = stampOf(path);
    return true;
}

} // namespace inlay::ui
