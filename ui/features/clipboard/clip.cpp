#include "ui/features/clipboard/clip.h"

#include "core/document/fields/common.h"
#include "core/document/format.h"
#include "core/support/errors.h"

#include "core/document/floating.h"
#include <QCborArray>
#include <QCborMap>

namespace inlay::ui {
namespace {

constexpr QLatin1String nodesKey{"nodes"};
constexpr QLatin1String copiesKey{"copies"};

} // namespace

QStringList ClipData::formats() const {
    return QStringList{format} + QMimeData::formats();
}

QVariant ClipData::retrieveData(const QString& mimeType, QMetaType type) const {
    if (mimeType != format)
        return QMimeData::retrieveData(mimeType, type);
    QCborArray nodes;
    for (const Newcomer& newcomer : clip_.newcomers)
        nodes.append(QCborMap::fromJsonObject(nodeToJson(newcomer.node)));
    QCborMap copies;
    for (auto copy = clip_.copies.begin(); copy != clip_.copies.end(); ++copy)
        copies.insert(copy.key(), copy.value());
    return QCborMap{{nodesKey, nodes}, {copiesKey, copies}}.toCborValue().toCbor();
}

Clip readClip(const QByteArray& bytes) {
    const QString name = QObject::tr("The clipboard");
    const QCborMap map = QCborValue::fromCbor(bytes).toMap();
    Clip clip;
    for (const auto json : map.value(nodesKey).toArray()) {
        Node node = nodeFromJson(json.toMap().toJsonObject(), name);
        const Size size = node.get(field::frame).size();
        if (size.empty() && !floats(node, {}))
            throw InputError(name, "an element has no frame");
        clip.newcomers.push_back({std::move(node), size});
    }
    if (clip.newcomers.empty())
        throw InputError(name, "it holds no elements");
    for (const auto copy : map.value(copiesKey).toMap())
        clip.copies.insert(copy.first.toString(), copy.second.toByteArray());
    return clip;
}

} // namespace inlay::ui
