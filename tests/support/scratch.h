#pragma once

#include <QTemporaryDir>

#include <ostream>

// Lets GoogleTest print these as text.
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}
inline void PrintTo(const QByteArray& bytes, std::ostream* out) {
    *out << '"' << bytes.toStdString() << '"';
}

namespace inlay::test {

/// A folder that is gone after the test.
class Scratch {
public:
    QString path(const QString& name = {}) const;
    /// Makes the folders on the way, and gives the file's path.
    QString write(const QString& name, const QByteArray& bytes) const;
    QByteArray read(const QString& name) const;

private:
    QTemporaryDir folder_;
};

} // namespace inlay::test
