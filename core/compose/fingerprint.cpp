#include "core/compose/fingerprint.h"

#include "core/document/fields/common.h"
#include "core/document/fields/device.h"
#include "core/document/format.h"
#include "core/document/schema.h"
#include "core/support/json.h"
#include "core/support/text.h"

#include "core/document/fields/callout.h"
#include "core/document/kinds.h"
#include <QCryptographicHash>

namespace inlay {
namespace {

QByteArray joinedSet(QByteArrayList list) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
    return list.join();
}

QString digestOf(Node subject, Size size, const Sources& sources) {
    changeLinks(subject, [](const QString& path) { return path.section('/', -1); });
    forEachNode(subject, [](Node& node) {
        node.remove(field::name);
        node.remove(field::alt);
        // Results that were saved before there was such a field still hold.
        node.remove(field::takesRoom);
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

/// Without its suffix, which covers the substitute fonts and which file holds which content.
QString stemOf(const QString& digest) {
    return digest.section('-', 0, 0);
}

Node withoutLook(Node root) {
    forEachNode(root, [](Node& node) {
        const Properties surface = node.only(std::tuple(field::surfaceColor, field::stroke));
        removeLook(node, fieldsOf(node));
        // Whether there is a background or a border changes the ink.
        for (const ColorField& paint : {field::surfaceColor, field::stroke}) {
            if (surface.has(paint) && !hasSource(node))
                node.setRaw(paint, true);
        }
    });
    return root;
}

} // namespace

bool Fingerprint::holdsFor(const LayoutResult& result) const {
    // Some results of format 1 have only a stem, and none has `layoutInputs`.
    return !result.inputs.isEmpty() &&
           (result.inputs == whole || result.inputs == stemOf(whole) || result.layoutInputs == layout);
}

void Fingerprint::stamp(LayoutResult& result) const {
    result.inputs = whole;
    result.layoutInputs = layout;
}

Fingerprint fingerprint(const Node& group, Size size, const Sources& sources) {
    return {digestOf(group, size, sources), digestOf(withoutLook(group), size, sources)};
}

Fingerprint fingerprintOfPage(const Properties& page, Node root, Size size, const Sources& sources) {
    const auto digestWith = [&](const Properties& fields, Node content) {
        Node subject{Properties({{"page", fields.json()}})};
        subject.children.push_back(std::move(content));
        return digestOf(std::move(subject), size, sources);
    };
    Properties plain = page;
    removeLook(plain, pageFields());
    const QString layout = digestWith(plain, withoutLook(root));
    return {digestWith(page, std::move(root)), layout};
}

Fingerprint fingerprintOfDevice(const Fingerprint& page, Properties device, Size size,
                                const Sources& sources) {
    const auto digestWith = [&](const QString& views) {
        return digestOf(Node{Properties({{"views", stemOf(views)}, {"device", device.json()}})}, size,
                        sources);
    };
    device.remove(field::name);
    const QString whole = digestWith(page.whole);
    // The overrides count through the nodes that they were put on.
    device.remove(field::viewOverrides);
    removeLook(device, pageFields());
    return {whole, digestWith(page.layout)};
}

} // namespace inlay
