#include "core/compose/pack/clusters.h"

#include "core/compose/identity_key.h"
#include "core/document/fields/pack.h"
#include "core/document/kinds.h"
#include "core/media/figure.h"
#include "core/support/errors.h"
#include "core/support/json.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include <numeric>

namespace inlay::packing {
namespace {

/// Lengths around the clusters of one level, which is 0 for the outermost.
struct Dress {
    TextStyle heading;
    bool headed;
    double gutter;
    double padding; ///< within a tint

    Dress(const Loaded& loaded, qsizetype level, bool byPins) : heading(loaded.captions.style) {
        const Node& group = loaded.group;
        const double em = heading.font.size;
        heading.font.size = std::round(em * (level == 0 ? 1.5 : 1.1));
        heading.font.weight = level == 0 ? 700 : 600;
        heading.font.italic = false;
        heading.align = Align::Left;
        headed = !byPins && group.get(field::clusterHeadings);
        gutter = gutterOf(group, loaded.size) / (level + 1);
        padding = level == 0 && !byPins && group.get(field::clusterTint) ? em : 0;
    }

    double gap() const { return heading.font.size * 0.4; }
    /// From a cell's padding down to its room.
    double heightWith(double textHeight) const {
        return headed ? textHeight + (padding > 0 ? 1 : 2) * gap() : 0;
    }

    /// With its size on the page, which is less only where a word is wider than the cell.
    std::pair<TextPtr, Box> headingIn(const Box& cell, const QString& name, MediaLibrary& media) const {
        const Box inner = cell.grown(-padding);
        const TextPtr text = letter(name, heading, std::floor(inner.w), media);
        const Size size =
            text->size() * std::min({1.0, inner.w / text->size().w, inner.h / 3 / text->size().h});
        return {text, Box::of(size).translated(inner.origin() + Vec2{0, padding > 0 ? 0 : gap()})};
    }
};

struct Category {
    QString name;
    std::vector<int> members;
};

class Clusterer {
public:
    Clusterer(const Loaded& loaded, bool byPins, std::span<const Footprint> members,
              const pack::Container& container, MediaLibrary& media, QStringList& warnings)
        : loaded_(loaded), table_(*loaded.joined()), byPins_(byPins), members_(members),
          container_(container), media_(media),
          warnings_(warnings), result_{{}, std::vector<Box>(members.size())} {}

    void divide(const std::vector<int>& members, const QStringList& columns, const QStringList& path,
                const Box& box) {
        constexpr double rimShare = 0.08; // of the spacing
        const Dress dress(loaded_, path.size(), byPins_);
        const std::vector<Category> categories =
            categoriesOf(members, table_.table().column(columns[path.size()]));
        const bool isInnermost = path.size() + 1 == columns.size();
        std::vector<pack::ClusterNeeds> needs;
        needs.reserve(categories.size());
        for (const Category& category : categories)
            needs.push_back(
                needsOf(category, dress, isInnermost ? nullptr : &table_.table().column(columns.back())));
        const double rim = dress.padding + rimShare * std::sqrt(container_.area() / members_.size());
        const std::vector<Box> cells = pack::cutIntoCells(container_, box, needs, dress.gutter, rim);

        for (std::size_t i = 0; i < cells.size(); ++i) {
            Box room = cells[i].grown(-dress.padding);
            if (room.empty())
                throw InputError(
                    QString(
                        "there is no room for the cluster \"%1\"; enlarge the plate or narrow the gutters")
                        .arg(categories[i].name));
            const double top =
                dress.headed
                    ? dress.heightWith(dress.headingIn(cells[i], categories[i].name, media_).second.h)
                    : 0;
            room = {room.x, room.y + top, room.w, std::max(0.0, room.h - top)};
            const QStringList own = path + QStringList{categories[i].name};
            result_.clusters.push_back({own, cells[i], room});
            for (const int member : categories[i].members)
                result_.rooms[member] = room;
            if (!isInnermost)
                divide(categories[i].members, columns, own, room);
        }
    }

    Clustering take() { return std::move(result_); }

private:
    /// In the designer's order, and then in the table's. Spellings that differ only in case are one.
    std::vector<Category> categoriesOf(const std::vector<int>& members, const Column& column) const {
        std::vector<Category> categories;
        Category rest{"Other"};
        for (const int member : members) {
            const QString name = table_.textOf(*members_[member].node, column).simplified();
            name.isEmpty() ? rest.members.push_back(member)
                           : named(categories, name).members.push_back(member);
        }
        if (std::ssize(categories) > limits::clusters)
            throw InputError(
                table_.table().file,
                QString("column \"%1\" has %2 different values, and a plate takes at most %3 clusters")
                    .arg(column.name)
                    .arg(categories.size())
                    .arg(limits::clusters));
        QStringList order = loaded_.group.get(field::clusterOrder);
        for (std::size_t row = 0; row < table_.table().rowCount; ++row)
            order << toQString(table_.table().text(row, column)).simplified();
        QHash<QString, qsizetype> turns;
        for (qsizetype i = order.size(); i-- > 0;)
            turns.insert(order[i].toCaseFolded(), i);
        std::ranges::stable_sort(categories, {},
                                 [&](const Category& each) { return turns.value(each.name.toCaseFolded()); });
        addRest(categories, rest, column);
        return categories;
    }

    /// A text without a row, such as a title, is of no category, and joins the first.
    void addRest(std::vector<Category>& categories, const Category& rest, const Column& column) const {
        QStringList ids;
        for (const int member : rest.members) {
            const Node& node = *members_[member].node;
            const bool isAside = node.kind() == NodeKind::Text && !table_.rowOf(node) && !categories.empty();
            (isAside ? categories.front() : named(categories, rest.name)).members.push_back(member);
            if (!isAside)
                ids << node.id;
        }
        if (!ids.isEmpty())
            warnings_ << QString("%1: column \"%2\" gives no cluster to %3, put under \"%4\"")
                             .arg(table_.table().file, column.name, someOf(ids), rest.name);
    }

    static Category& named(std::vector<Category>& categories, const QString& name) {
        const auto found = std::ranges::find_if(categories, [&](const Category& category) {
            return category.name.compare(name, Qt::CaseInsensitive) == 0;
        });
        return found != categories.end() ? *found : categories.emplace_back(Category{name});
    }

    /// `inner` is the column of the clusters within it, if there are any.
    pack::ClusterNeeds needsOf(const Category& category, const Dress& dress, const Column* inner) const {
        pack::ClusterNeeds needs{.heading = dress.heightWith(dress.heading.leading())};
        std::vector<Vec2> pins;
        for (const int index : category.members) {
            const Footprint& member = members_[index];
            needs.area += member.area;
            needs.least = {std::max(needs.least.w, member.size.w + 2 * dress.padding),
                           std::max(needs.least.h, member.size.h + 2 * dress.padding)};
            if (member.pin && byPins_)
                pins.push_back(*member.pin);
        }
        if (!pins.empty())
            needs.seed = std::accumulate(pins.begin(), pins.end(), Vec2{}) / pins.size();
        if (inner) {
            const Dress within(loaded_, 1, byPins_);
            const double border = 2 * within.gutter + within.heightWith(within.heading.leading());
            needs.area += border * std::sqrt(needs.area * categoriesOf(category.members, *inner).size());
        }
        return needs;
    }

    const Loaded& loaded_;
    const JoinedTable& table_;
    bool byPins_;
    std::span<const Footprint> members_;
    const pack::Container& container_;
    MediaLibrary& media_;
    QStringList& warnings_;
    Clustering result_;
};

DrawingPtr drawGrounds(const Loaded& loaded, std::span<const Cluster> clusters) {
    constexpr float tintAlpha = 0.14F;
    auto figure = std::make_shared<Figure>(loaded.size);
    // A tint stays with its category when the clusters are reordered.
    QStringList names;
    for (const Cluster& cluster : clusters)
        names << cluster.path.front();
    names.sort();
    names.removeDuplicates();
    for (const Cluster& cluster : clusters) {
        const Dress dress(loaded, cluster.path.size() - 1, false);
        const bool isTinted = dress.padding > 0 && !loaded.palette.isEmpty();
        QColor color = isTinted ? loaded.palette[names.indexOf(cluster.path.front()) % loaded.palette.size()]
                                : dress.heading.color;
        color.setAlphaF(color.alphaF() * (isTinted ? tintAlpha : cluster.path.size() == 1 ? 1 : 0.3F));
        const Box& cell = cluster.cell;
        if (isTinted)
            figure->add({boxPath(cell, dress.padding * 0.7), color});
        else if (dress.headed)
            figure->add({boxPath({cell.x, cell.y, cell.w, dress.heading.font.size / 18}), color});
    }
    return figure;
}

} // namespace

double gutterOf(const Node& group, Size size) {
    const double spacingShare = group.get(field::clusterTint) ? 0.1 : 0.2;
    return group.find(field::clusterGap).value_or(std::round(spacingShare * usualSpacingOf(group, size)));
}

Clustering cluster(const Loaded& loaded, const QStringList& columns, bool byPins,
                   std::span<const Footprint> members, const pack::Container& container, MediaLibrary& media,
                   QStringList& warnings) {
    if (!loaded.table)
        throw InputError(QString("clusters must go by a table's column, and there is no table with \"%1\"")
                             .arg(columns.front()));
    if (columns.size() > 2)
        throw InputError("clusters go by one column, or by two");
    std::vector<int> all(members.size());
    std::iota(all.begin(), all.end(), 0);
    Clusterer clusterer(loaded, byPins, members, container, media, warnings);
    clusterer.divide(all, columns, {}, intersected(container.bounds(), loaded.area));
    return clusterer.take();
}

std::vector<Item> drawClusters(const Loaded& loaded, std::span<const Cluster> clusters, MediaLibrary& media) {
    const Node& group = loaded.group;
    if (clusters.empty() || group.get(field::clusterBy).isEmpty())
        return {};
    IdentityKey key;
    for (const Cluster& cluster : clusters) {
        key.add(nullptr, {cluster.cell});
        key.add(cluster.path.join('\n'));
    }
    key.add(nullptr, {Box::of(loaded.size)});
    key.add(QString::fromUtf8(compactJson(group.only(field::plateLabelFields).json()) +
                              cacheKey(loaded.captions.style).toHex()));
    for (const QColor& color : loaded.palette)
        key.add(color.name(QColor::HexArgb));
    std::vector<Item> items;
    if (const DrawingPtr grounds = key.lookUp(media, [&] { return drawGrounds(loaded, clusters); });
        !grounds->extent().empty())
        items.push_back({group.id, grounds, {Box::of(loaded.size)}, Item::Role::Decoration});
    for (const Cluster& cluster : clusters) {
        if (const Dress dress(loaded, cluster.path.size() - 1, false); dress.headed) {
            const auto [text, box] = dress.headingIn(cluster.cell, cluster.path.back(), media);
            items.push_back({group.id, text, {box}, Item::Role::Heading, cluster.path.join('/')});
        }
    }
    return items;
}

} // namespace inlay::packing
