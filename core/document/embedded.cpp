#include "core/document/embedded.h"

#include <QCryptographicHash>

namespace inlay {
namespace {

constexpr QLatin1String embeddedScheme("embedded:");

} // namespace

QString embedFile(Document& document, const QString& fileName, const QByteArray& bytes) {
    // Named by its content, a file cannot clash with another, even one pasted from another document.
    const QByteArray digest = QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex().left(12);
    QString link = embeddedScheme + QString::fromLatin1(digest) + '/' + QString(fileName).replace('/', '-');
    document.copies.insert(link, bytes);
    return link;
}

bool isEmbedded(const QString& link) {
    return link.startsWith(embeddedScheme);
}

} // namespace inlay
