#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/format.h"
#include "core/document/schema.h"
#include "core/support/errors.h"
#include "core/support/json.h"
#include "core/support/limits.h"

#include <QJsonArray>

namespace inlay {
namespace {

QStringList leafKeys() {
    QStringList keys;
    for (const NodeType& type : leafTypes())
        keys << type.key;
    keys.removeDuplicates();
    return keys;
}

QString findFaultInKind(const Node& node, const QJsonValue& children) {
    static const QStringList keys = leafKeys();
    const auto kinds =
        std::ranges::count_if(keys, [&](const QString& key) { return node.json().contains(key); }) +
        int{!children.isUndefined()};
    if (kinds > 1 || (kinds == 0 && !node.has(field::layout)))
        return QString(R"(%1 one of "%2" and "children")")
            .arg(kinds > 1 ? "has more than" : "needs", keys.join(R"(", ")"));
    if (!children.isUndefined() && !children.isArray())
        return R"("children" must be a list)";
    if (node.get(field::text).size() > limits::textLength)
        return QString("the text is longer than the limit of %1 characters").arg(limits::textLength);
    return {};
}

Node readNode(const QJsonValue& json, const QString& name, const QString& place, int depth,
              std::size_t& count) {
    if (++count > limits::documentNodes)
        throw InputError(name,
                         QString("it has more elements than the limit of %1").arg(limits::documentNodes));
    if (!json.isObject())
        throw InputError(name, place + ": must be an object, in { }");
    QJsonObject object = json.toObject();
    const QJsonValue id = object.take("id");
    const QJsonValue children = object.take("children");
    Node node{Properties(object), id.isDouble() ? QString::fromUtf8(compactJson(id)) : id.toString()};

    const QString where = node.id.isEmpty() ? place : QString("%1 (\"%2\")").arg(place, node.id);
    for (const QString& fault : {findFaultInNode(node), findFaultInKind(node, children)}) {
        if (!fault.isEmpty())
            throw InputError(name, where + ": " + fault);
    }
    // The content-driven paper's trees hold a chart's specification as a string.
    if (const QString source = node.get(field::source).trimmed();
        source.startsWith('{') && source.endsWith('}'))
        node.setRaw(field::source, parseJsonObject(source.toUtf8(), name + ": " + where));

    if (node.isGroup() && depth > limits::groupDepth)
        throw InputError(name,
                         QString("groups are nested deeper than the limit of %1").arg(limits::groupDepth));
    for (const auto& child : children.toArray()) {
        const QString childPlace = place + QString(".children[%1]").arg(node.children.size());
        node.children.push_back(readNode(child, name, childPlace, depth + 1, count));
    }
    return node;
}

} // namespace

Node nodeFromJson(const QJsonObject& json, const QString& name) {
    std::size_t count = 0;
    return readNode(json, name, "root", 1, count);
}

QJsonObject nodeToJson(const Node& node) {
    QJsonObject json = node.json();
    json["id"] = node.id;
    if (node.isGroup()) {
        QJsonArray children;
        for (const Node& child : node.children)
            children.append(nodeToJson(child));
        json["children"] = children;
    }
    return json;
}

} // namespace inlay
