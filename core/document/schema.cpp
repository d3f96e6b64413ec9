#include "core/document/schema.h"

#include "core/support/json.h"

namespace inlay {
namespace {

void addNew(FieldInfos& fields, const FieldInfos& more) {
    for (const FieldInfo& field : more) {
        if (std::ranges::none_of(fields,
                                 [&](const FieldInfo& known) { return qstrcmp(known.key, field.key) == 0; }))
            fields.push_back(field);
    }
}

FieldInfos fieldsFor(std::span<const NodeType> types) {
    FieldInfos fields = sharedFields();
    for (const NodeType& type : types)
        addNew(fields, type.fields);
    for (const NodeType& layout : layoutTypes())
        addNew(fields, layout.elementFields);
    return fields;
}

QString excerpt(const QJsonValue& value) {
    constexpr int longest = 40;
    const QString text = QString::fromUtf8(compactJson(value));
    return text.size() > longest ? text.left(longest) + "…" : text;
}

QString firstFault(const Properties& properties, const FieldInfos& fields) {
    for (const FieldInfo& field : fields) {
        if (!properties.has(field))
            continue;
        const QJsonValue value = properties.raw(field);
        if (const QString expected = field.expected(value); !expected.isEmpty())
            return QString("\"%1\" must be %2, not %3").arg(field.key, expected, excerpt(value));
    }
    return {};
}

/// By NodeKind.
const std::vector<FieldInfos>& fieldsByKind() {
    static const std::vector<FieldInfos> byKind = [] {
        std::vector<FieldInfos> all;
        for (const NodeType& leaf : leafTypes())
            all.push_back(fieldsFor({&leaf, 1}));
        all.push_back(fieldsFor(layoutTypes()));
        return all;
    }();
    return byKind;
}

} // namespace

const FieldInfos& fieldsOf(const Node& node) {
    return fieldsByKind()[static_cast<std::size_t>(node.kind())];
}

QString findFaultInNode(const Node& node) {
    return firstFault(node, fieldsOf(node));
}

QString findFaultInPage(const Properties& page) {
    return firstFault(page, pageFields());
}

QString findFaultInOverrides(const Properties& fields) {
    for (const FieldInfos& known : fieldsByKind()) {
        if (QString fault = firstFault(fields, known); !fault.isEmpty())
            return fault;
    }
    return {};
}

void changeLinks(Node& node, const std::function<QString(const QString&)>& change) {
    forEachNode(node, [&](Node& each) {
        for (const FieldInfo& field : fieldsOf(each)) {
            if (field.role == FieldInfo::Role::Link && each.raw(field).isString())
                each.setRaw(field, change(each.raw(field).toString()));
        }
    });
}

void removeLook(Properties& properties, const FieldInfos& fields) {
    for (const FieldInfo& field : fields) {
        if (field.role == FieldInfo::Role::Look && properties.has(field))
            properties.remove(field);
    }
}

} // namespace inlay
