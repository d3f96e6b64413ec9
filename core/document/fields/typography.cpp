#include "core/document/fields/typography.h"

#include "core/support/limits.h"
#include <QJsonArray>

namespace inlay {

SpansField::Value SpansField::read(const QJsonValue& json) {
    Value spans;
    for (const auto& entry : json.toArray()) {
        QJsonObject look = entry.toObject();
        const int from = look.take("from").toInt(-1);
        const int to = look.take("to").toInt(-1);
        spans.push_back({from, to, Properties(look)});
    }
    return spans;
}

QJsonValue SpansField::write(const Value& value) {
    QJsonArray list;
    for (const Span& span : value) {
        QJsonObject entry = span.look.json();
        entry.insert("from", span.from);
        entry.insert("to", span.to);
        list.append(entry);
    }
    return list;
}

QString SpansField::expected(const QJsonValue& json) {
    if (!json.isArray())
        return "a list of spans";
    int end = 0;
    for (const Span& span : read(json)) {
        if (span.from < end || span.to < span.from || span.to > limits::textLength)
            return R"(a list of objects with a "from" and a "to", in order and not overlapping)";
        end = span.to;
        if (const QString fault = span.look.findFault(field::spanFields); !fault.isEmpty())
            return "spans in which " + fault;
    }
    return {};
}

} // namespace inlay
