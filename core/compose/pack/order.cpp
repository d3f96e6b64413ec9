#include "core/compose/pack/order.h"

#include "core/document/fields/pack.h"
#include "core/support/errors.h"

namespace inlay::packing {
namespace {

OrderTerm parseTerm(const QString& text) {
    const int direction = indexOfName(field::directionNames, text.section(':', -1).trimmed().toLower());
    const QString feature = text.section(':', 0, -2).trimmed();
    if (direction < 0 || feature.isEmpty())
        throw InputError(QString("the order \"%1\" must be FEATURE:DIRECTION, where the direction is %2")
                             .arg(text, oneOf(field::directionNames)));
    return {feature, static_cast<pack::Direction>(direction)};
}

} // namespace

bool goTogether(pack::Direction first, pack::Direction second) {
    using pack::Course;
    if (pack::courseOf(second) == Course::Clusters)
        return false;
    if (pack::courseOf(first) == Course::Clusters)
        return pack::courseOf(second) == Course::Straight;
    if (pack::dimensionOf(first) == pack::dimensionOf(second))
        return pack::courseOf(first) == pack::courseOf(second) && pack::courseOf(first) != Course::Mirrored;
    return pack::isRadial(first) == pack::isRadial(second);
}

Order readOrder(const Properties& group) {
    Order order{{}, group.get(field::orderCentre), group.get(field::orderTilt)};
    const QStringList texts = group.get(field::order);
    for (const QString& text : texts)
        order.terms.push_back(parseTerm(text));
    const auto& terms = order.terms;
    if (terms.size() > 2 || (terms.size() == 2 && !goTogether(terms[0].direction, terms[1].direction)))
        throw InputError(
            QString("the orders %1 do not go together: there can be two, and both run straight or both "
                    "from the centre and around it")
                .arg(texts.join(", ")));
    return order;
}

void writeOrder(Properties& group, const Order& order) {
    removeOrder(group);
    QStringList texts;
    for (const OrderTerm& term : order.terms)
        texts << term.feature + ':' + field::directionNames[static_cast<std::size_t>(term.direction)];
    group.set(field::order, texts);
    if (order.centre != field::orderCentre.fallback)
        group.set(field::orderCentre, order.centre);
    if (order.tilt != 0)
        group.set(field::orderTilt, order.tilt);
}

void removeOrder(Properties& group) {
    group.remove(field::order);
    group.remove(field::orderCentre);
    group.remove(field::orderTilt);
}

QString inWords(pack::Direction direction) {
    constexpr std::array words{"left to right",
                               "right to left",
                               "top to bottom",
                               "bottom to top",
                               "centre to edge",
                               "edge to centre",
                               "clockwise",
                               "anticlockwise",
                               "middle to both sides",
                               "both sides to middle",
                               "middle to top and bottom",
                               "top and bottom to middle",
                               "in clusters"};
    return words[static_cast<std::size_t>(direction)];
}

QString inWords(const Order& order) {
    QStringList parts;
    for (const OrderTerm& term : order.terms)
        parts << term.feature + ", " + inWords(term.direction);
    if (parts.isEmpty())
        return "similarity";
    if (order.nested())
        parts.back().prepend("within it ");
    if (!order.radial() && order.tilt != 0)
        parts << QString("tilted %1°").arg(qRound(order.tilt));
    return parts.join("; ");
}

} // namespace inlay::packing
