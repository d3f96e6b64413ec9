#include "core/document/schema.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/data.h"
#include "core/document/fields/device.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "core/document/fields/page.h"
#include "core/document/fields/table.h"
#include "core/document/fields/tailoring.h"
#include "core/document/fields/treemap.h"
#include "core/document/fields/units.h"
#include "core/support/json.h"

namespace inlay {
namespace {

constexpr auto nodeFields =
    std::tuple_cat(field::commonFields, field::groupFields, field::leafFields, field::contentFields,
                   field::packFields, field::tableFields, field::dataFields, field::treemapFields,
                   field::unitFields, field::deviceFields, field::tailoringFields);

template <class Fields, class Visit>
void forEachField(const Fields& fields, const Visit& visit) {
    std::apply([&](const auto&... each) { (visit(each), ...); }, fields);
}

QString excerpt(const QJsonValue& value) {
    constexpr int longest = 40;
    const QString text = QString::fromUtf8(compactJson(value));
    return text.size() > longest ? text.left(longest) + "…" : text;
}

template <class Fields>
QString firstFault(const Properties& properties, const Fields& fields) {
    QString fault;
    forEachField(fields, [&](const auto& field) {
        if (!fault.isEmpty() || !properties.has(field))
            return;
        const QJsonValue value = properties.raw(field);
        if (const QString expected = field.expected(value); !expected.isEmpty())
            fault = QString("\"%1\" must be %2, not %3").arg(field.key, expected, excerpt(value));
    });
    return fault;
}

} // namespace

QString findFaultInNode(const Properties& node) {
    return firstFault(node, nodeFields);
}

QString findFaultInPage(const Properties& page) {
    return firstFault(page, field::pageFields);
}

void changeLinks(Node& node, const std::function<QString(const QString&)>& change) {
    forEachNode(node, [&](Node& each) {
        forEachField(nodeFields, [&]<class Field>(const Field& field) {
            if constexpr (std::is_same_v<Field, LinkField>) {
                if (each.raw(field).isString())
                    each.set(field, change(each.get(field)));
            }
        });
    });
}

} // namespace inlay
