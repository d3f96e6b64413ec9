#include "core/document/resolving.h"

#include "core/document/devices.h"
#include "core/document/style/styling.h"

namespace inlay {

Document resolved(Document document, const QString& deviceId) {
    // A device with a bad field is reported when it is set up, and must not reach the nodes before that.
    const std::optional<Device> device = deviceId.isEmpty() ? std::nullopt : findDevice(document, deviceId);
    if (device && findFaultInDevice(*device).isEmpty())
        forEachNode(document.root,
                    [&](Node& node) { static_cast<Properties&>(node) = device->fieldsOf(node); });
    applyHouseStyle(document);
    return document;
}

void unresolve(Node& changed, const Document& resolved, const Document& original) {
    forEachNode(changed, [&](Node& node) {
        const Node* styled = findNode(resolved.root, node.id);
        if (!styled)
            return;
        const QJsonObject& own = findNode(original.root, node.id)->json();
        QJsonObject fields = node.json();
        for (auto entry = styled->json().begin(); entry != styled->json().end(); ++entry) {
            if (fields.value(entry.key()) == entry.value())
                fields.insert(entry.key(), own.value(entry.key()));
        }
        static_cast<Properties&>(node) = Properties(fields);
    });
}

} // namespace inlay
