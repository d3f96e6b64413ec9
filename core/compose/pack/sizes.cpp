#include "core/compose/pack/sizes.h"

#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "core/layout/pack/statistics.h"
#include "core/media/table/values.h"
#include "core/support/errors.h"

namespace inlay::packing {
namespace {

/// As they were drawn, by `measure`. One without a size of its own is like the median.
template <class Measure>
std::vector<double> drawnAreas(std::span<const Member* const> members, const Measure& measure) {
    std::vector<double> areas;
    for (const Member* member : members)
        areas.push_back(measure(*member) * std::pow(member->sourceScale.value_or(pack::missing), 2));
    std::vector<double> known = areas;
    std::erase_if(known, [](double area) { return std::isnan(area); });
    std::ranges::replace_if(
        areas, [](double area) { return std::isnan(area); }, known.empty() ? 1 : pack::quantile(known, 0.5));
    return areas;
}

/// Keeps their order and any modest spread, so that an icon holds its own beside a photograph.
void drawInExtremes(std::vector<double>& areas) {
    constexpr double mostRatio = 2.6; // of an area to the median, either way
    const double median = pack::quantile(areas, 0.5);
    const double widest = std::max(pack::quantile(areas, 0.9) / median, median / pack::quantile(areas, 0.1));
    const double limit = std::log(mostRatio);
    const double gain = limit / std::max(limit, std::log(widest));
    for (double& area : areas)
        area = std::exp(limit * std::tanh(gain * std::log(area / median) / limit));
}

std::vector<double> columnAreas(const QString& name, std::span<const Member* const> members,
                                const JoinedTable* table, QStringList& warnings) {
    constexpr double leastShare = 1e-6; // of the largest
    if (!table)
        throw InputError(
            QString("sizes must go by equal, source or a table's column, and there is no table with \"%1\"")
                .arg(name));
    const Column& column = table->table().column(name);
    const Amounts amounts = readAmounts(table->table(), column);
    warnings << amounts.guesses << amounts.faults;
    std::vector<double> areas = table->pick(amounts.values, members);
    double least = pack::missing;
    double most = 0;
    QStringList unsized;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        if (areas[i] > 0) {
            least = std::fmin(least, areas[i]);
            most = std::max(most, areas[i]);
        } else {
            unsized << members[i]->node->id;
        }
    }
    if (most == 0)
        throw InputError(table->table().file,
                         QString("column \"%1\" has no number above 0 for any element").arg(column.name));
    if (!unsized.isEmpty())
        warnings << QString("%1: column \"%2\" gives no size to %3, drawn as small as the smallest")
                        .arg(table->table().file, column.name, someOf(unsized));
    for (double& area : areas)
        area = std::max(leastShare, (area > 0 ? area : least) / most);
    return areas;
}

} // namespace

double bulkOf(const Member& member) {
    return (member.cutout->shape->area() + member.cutout->look.hullArea) / 2;
}

bool areWords(std::span<const Member* const> members) {
    const auto isText = [](const Member* member) { return member->node->kind() == NodeKind::Text; };
    return 2 * std::ranges::count_if(members, isText) > std::ssize(members);
}

bool sizesByColumn(const Properties& group) {
    const QString sizeBy = group.get(field::sizeBy);
    return !sizeBy.isEmpty() && sizeBy != equalSizes && sizeBy != sourceSizes;
}

std::vector<double> relativeScales(const Node& group, std::span<const Member* const> members,
                                   const JoinedTable* table, QStringList& warnings) {
    const QString sizeBy = group.get(field::sizeBy);
    const bool ofWords = areWords(members);
    const auto measure = [&](const Member& member) {
        // Equal counts give equal type, however long the words are.
        if (ofWords && sizesByColumn(group) && member.node->kind() == NodeKind::Text)
            return std::pow(member.node->get(field::fontSize), 2);
        return sizeBy.isEmpty() ? bulkOf(member) : member.cutout->look.area;
    };
    std::vector<double> areas(members.size(), 1.0);
    if (sizeBy.isEmpty() || sizeBy == sourceSizes)
        areas = drawnAreas(members, measure);
    else if (sizeBy != equalSizes)
        areas = columnAreas(sizeBy, members, table, warnings);
    if (sizeBy.isEmpty())
        drawInExtremes(areas);

    std::vector<double> scales;
    for (std::size_t i = 0; i < members.size(); ++i)
        scales.push_back(std::sqrt(areas[i] / measure(*members[i])) *
                         members[i]->node->get(field::relativeSize));
    return scales;
}

double inkAreaOf(std::span<const Member* const> members, std::span<const double> scales) {
    double area = 0;
    for (std::size_t i = 0; i < members.size(); ++i)
        area += members[i]->cutout->look.area * scales[i] * scales[i];
    return area;
}

double comfortableFill(std::span<const Member* const> members, std::span<const double> scales,
                       double otherShare) {
    constexpr double fullShare = 0.56;
    constexpr double leastShare = 0.1;
    const double bulkShare = std::max(leastShare, fullShare - otherShare);
    double bulk = 0;
    for (std::size_t i = 0; i < members.size(); ++i)
        bulk += bulkOf(*members[i]) * scales[i] * scales[i];
    return bulkShare * inkAreaOf(members, scales) / bulk;
}

} // namespace inlay::packing
