#include "core/compose/fingerprint.h"

#include "core/document/fields/common.h"
#include "core/document/format.h"
#include "core/document/schema.h"
#include "core/media/svg_writer.h"
#include "core/support/json.h"

#include <QCryptographicHash>

namespace inlay {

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
    for (const SourceFile& file : sources.used()) {
        if (!file.digest.isEmpty())
            digests << file.digest;
    }
    std::sort(digests.begin(), digests.end());
    digests.erase(std::unique(digests.begin(), digests.end()), digests.end());

    QCryptographicHash hash(QCryptographicHash::Sha1);
    hash.addData(compactJson(nodeToJson(subject)));
    hash.addData(formatNumber(size.w, 3) + 'x' + formatNumber(size.h, 3));
    hash.addData(digests.join());
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace inlay
