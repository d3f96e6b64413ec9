#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

struct zip;

namespace inlay {

/// A zip file in memory. All of it throws InputError, which names `file`.
class Archive {
public:
    Archive(QByteArray bytes, QString file);

    /// The entry or its start; empty if there is none. What is read counts toward the limit on a file's size.
    QByteArray read(const QString& entry, std::uint64_t mostBytes = -1);

private:
    QByteArray bytes_;
    QString file_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
    std::uint64_t unpacked_ = 0;
};

} // namespace inlay
