#include "core/document/resolving.h"

#include "core/document/devices.h"

namespace inlay {

Document resolved(Document document, const QString& deviceId) {
    // A device with a bad field is reported when it is set up, and must not reach the nodes before that.
    const std::optional<Device> device = deviceId.isEmpty() ? std::nullopt : findDevice(document, deviceId);
    if (device && findFaultInDevice(*device).isEmpty())
        forEachNode(document.root,
                    [&](Node& node) { static_cast<Properties&>(node) = device->fieldsOf(node); });
    return document;
}

} // namespace inlay
