#include "core/document/schema.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/support/json.h"

namespace inlay {
namespace {

constexpr std::array linkFields{field::source};

/// Keeps the first fault among the fields that it is shown.
class FaultFinder {
public:
    explicit FaultFinder(const Properties& properties) : properties_(properties) {}

    template <class... Fields>
    void check(const Fields&... fields) {
        (checkOne(fields), ...);
    }

    const QString& fault() const { return fault_; }

private:
    template <class Field>
    void checkOne(const Field& field) {
        if (!fault_.isEmpty() || !properties_.has(field))
            return;
        const QJsonValue value = properties_.raw(field);
        if (const QString expected = field.expected(value); !expected.isEmpty())
            fault_ = QString("\"%1\" must be %2, not %3").arg(field.key, expected, excerpt(value));
    }

    static QString excerpt(const QJsonValue& value) {
        constexpr int longest = 40;
        const QString text = QString::fromUtf8(compactJson(value));
        return text.size() > longest ? text.left(longest) + "…" : text;
    }

    const Properties& properties_;
    QString fault_;
};

} // namespace

QString findFaultInNode(const Properties& node) {
    using namespace field;
    FaultFinder finder(node);
    finder.check(name, alt, hidden, locked, weight, frame, rotation, pin);

    finder.check(layout, flow, gap, padding);

    finder.check(source, cutOut, params, placeholder);

    finder.check(text, font, fontSize, fontWeight, italic, color, lineHeight, letterSpacing, wrap, align,
                 verticalAlign);

    finder.check(margin, fit, ink, gridInk, hardEdges, central, together, anchor, anchorPoint, anchorDatum,
                 leader);
    return finder.fault();
}

QString findFaultInPage(const Properties& page) {
    FaultFinder finder(page);
    finder.check(field::pageWidth, field::pageHeight, field::pageMargin, field::background);
    return finder.fault();
}

void changeLinks(Node& node, const std::function<QString(const QString&)>& change) {
    forEachNode(node, [&](Node& each) {
        for (const LinkField& link : linkFields) {
            if (each.raw(link).isString())
                each.set(link, change(each.get(link)));
        }
    });
}

} // namespace inlay
