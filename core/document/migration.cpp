#include "core/document/migration.h"

#include "core/document/fields/content.h"
#include "core/support/limits.h"

#include <QJsonArray>

namespace inlay {
namespace {

void setForeignKeysAside(QJsonObject& node, int depth) {
    const auto setAside = [&node](const auto& field) {
        const QString key = field.key;
        if (node.contains(key) && !field.expected(node.value(key)).isEmpty())
            node.insert(key + "-format1", node.take(key));
    };
    std::apply(
        [&](const auto&... fields) { (setAside(fields), ...); },
        std::tuple(field::closeness, field::alignment, field::growth, field::balance, field::heldSize));
    // The reader refuses what is deeper.
    if (!node.value("children").isArray() || depth > limits::groupDepth)
        return;
    QJsonArray children;
    for (const auto& child : node.take("children").toArray()) {
        QJsonObject object = child.toObject();
        setForeignKeysAside(object, depth + 1);
        children.append(child.isObject() ? QJsonValue(object) : QJsonValue(child));
    }
    node.insert("children", children);
}

} // namespace

QJsonObject migratedFromFormat1(QJsonObject root) {
    // A save gives every node an id, and never wrote a fill. In any other file such a value is a mistake to
    // report.
    if (root.contains("id") && field::fit.read(root.value(field::fit.key)) != Fit::Fill)
        setForeignKeysAside(root, 1);
    return root;
}

} // namespace inlay
