#include "core/compose/fingerprint.h"

#include "core/document/fields/common.h"
#include "core/document/format.h"
#include "core/document/schema.h"
#include "core/support/json.h"
#include "core/support/text.h"

#include <QCryptographicHash>

namespace inlay {
namespace {

QByteArray joinedSet(QByteArrayList list) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
    return list.join();
}

} // namespace

QString fingerprint(const Node& group, Size size, const Sources& sources) {
    Node subject = group;
    changeLinks(subject, [](const QString& path) { return path.section('/', -1); });
    forEachNode(subject, [](Node& node) {
        node.remove(field::name);
        node.remove(field::alt);
    });
    // Where the group itself lies does not matter to what is inside.
    subject.remove(field::frame);
    subject.remove(field::weight);
    subject.remove(field::pin);
    subject.remove(field::rotation);
    subject.remove(field::locked);

    QByteArrayList digests;
    QByteArrayList namedDigests;
    for (const SourceFile& file : sources.used()) {
        if (!file.digest.isEmpty()) {
            digests << file.digest;
            namedDigests << file.digest + file.path.section('/', -1).toUtf8();
        }
    }

    QCryptographicHash hash(QCryptographicHash::Sha1);
    hash.addData(compactJson(nodeToJson(subject)));
    hash.addData(formatNumber(size.w, 3) + 'x' + formatNumber(size.h, 3));
    hash.addData(joinedSet(digests));

    constexpr int suffixDigits = 12;
    const QByteArray suffix = QCryptographicHash::hash(
        joinedSet(namedDigests) + compactJson(sources.fontSubstitutes()), QCryptographicHash::Sha1);
    return QString::fromLatin1(hash.result().toHex() + '-' + suffix.toHex().left(suffixDigits));
}

QString stemOf(const QString& fingerprint) {
    return fingerprint.section('-', 0, 0);
}

bool stillHolds(const QString& saved, const QString& inputs) {
    return saved == inputs || saved == stemOf(inputs);
}

} // namespace inlay
