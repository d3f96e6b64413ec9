#include "core/compose/pack/digests.h"

#include "core/compose/pack/sizes.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "core/support/text.h"
#include <QCryptographicHash>

namespace inlay::packing {
namespace {

QString digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

QByteArray spelled(std::initializer_list<double> numbers) {
    QByteArray bytes;
    for (const double number : numbers)
        bytes += formatNumber(number) + ' ';
    return bytes;
}

} // namespace

QString basisOf(const Loaded& loaded, const Summary& summary) {
    const Node& group = loaded.group;
    const auto isColumn = [&](const OrderTerm& term) {
        return loaded.table && loaded.table->table().findColumn(term.feature);
    };
    const bool usesTable = sizesByColumn(group) || !summary.clusters.empty() ||
                           std::ranges::any_of(summary.order.terms, isColumn);
    QStringList parts{group.get(field::sizeBy), group.get(field::shapeWord), group.get(field::font),
                      QString::number(group.get(field::shuffle), 'f', 0),
                      group.get(field::oval) ? "oval" : ""};
    // Roughly where each cluster lies.
    constexpr double grid = 4;
    for (const Cluster& cluster : summary.clusters) {
        const Vec2 place = summary.container.shareAt(cluster.cell.centre()) * grid;
        parts << cluster.path << spelled({std::floor(place.x), std::floor(place.y)});
    }
    return digestOf(parts.join('\n').toUtf8() + (usesTable ? loaded.tableDigest : QByteArray()) +
                    loaded.shapeDigest);
}

QString taskOf(const Setup& setup, const Captions& captions) {
    const pack::Problem& problem = setup.problem;
    const Box& box = problem.container.bounds();
    QByteArray bytes =
        setup.summary.basis.toUtf8() +
        spelled({box.x, box.y, box.w, box.h, problem.container.area(), problem.gap, double(problem.effort)});
    for (std::size_t i = 0; i < setup.members.size(); ++i) {
        const pack::Element& element = problem.elements[i];
        const QString& id = setup.members[i]->node->id;
        const Vec2 pin = element.pin.value_or(Vec2{-1, -1});
        const Size caption = captions.drawings.contains(id) ? captions.drawings[id]->size() : Size();
        bytes += id.toUtf8() + spelled({element.shape->area(), element.scale, element.angle, element.turn,
                                        pin.x, pin.y, element.rank.x, element.rank.y, caption.w, caption.h});
    }
    return digestOf(bytes);
}

} // namespace inlay::packing
