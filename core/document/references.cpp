#include "core/document/references.h"

#include "core/document/devices.h"
#include "core/document/schema.h"

namespace inlay {

void dropReferences(Node& root, const QSet<QString>& ids) {
    forEachNode(root, [&ids](Node& node) {
        for (const FieldInfo& field : fieldsOf(node)) {
            if (field.role == FieldInfo::Role::Reference && ids.contains(node.raw(field).toString()))
                node.remove(field);
        }
    });
}

void forgetReplacedNodes(Document& document, const Node& rootBefore) {
    const QSet<QString> before = idsIn(rootBefore);
    const QSet<QString> after = idsIn(document.root);
    if (before == after)
        return;
    const QSet<QString> gone = before - after;
    const QSet<QString> replaced = gone + (after - before);
    for (const QString& id : gone)
        document.results.remove(id);
    for (Device device : devicesOf(document)) {
        const Device original = device;
        for (const QString& id : replaced) {
            device.setOverrides(id, {});
            document.results.remove(resultKeyOf(device.id()) + id);
        }
        std::vector<ArrangedPage> pages = device.arrangedPages();
        std::size_t removed = 0;
        for (ArrangedPage& page : pages)
            removed +=
                std::erase_if(page, [&](const ArrangedView& view) { return replaced.contains(view.id); });
        if (removed > 0)
            device.setArrangedPages(pages);
        if (device != original)
            putDevice(document, device);
    }
}

} // namespace inlay
