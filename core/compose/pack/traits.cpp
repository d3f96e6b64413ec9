#include "core/compose/pack/traits.h"

#include "core/document/fields/pack.h"
#include "core/layout/pack/statistics.h"
#include "core/media/marks/amount_format.h"
#include "core/media/table/values.h"
#include "core/support/errors.h"

namespace inlay::packing {
namespace {

using Kind = pack::Feature::Kind;
using pack::Appearance;

struct Look {
    const char* name;
    const char* least;
    const char* most;
    double Appearance::*value;
    double salience;
    Kind kind = Kind::Linear;
};

/// The eye sorts by size, colour, lightness and kind before all else. A figure must be known to be used.
constexpr double sizeSalience = 3;
constexpr double categorySalience = 3;
constexpr double figureSalience = 1;
constexpr std::array looks{
    Look{"brightness", "dark", "light", &Appearance::brightness, 2.5},
    Look{"hue", "", "", &Appearance::hue, 3, Kind::Cyclic},
    Look{"saturation", "grey", "vivid", &Appearance::saturation, 0.5},
    Look{"contrast", "flat", "bold", &Appearance::contrast, 0.2},
    Look{"elongation", "round", "long", &Appearance::elongation, 0.5},
    Look{"orientation", "", "", &Appearance::orientation, 0.15, Kind::Cyclic},
    Look{"solidity", "spindly", "solid", &Appearance::solidity, 0.2},
    Look{"complexity", "plain", "intricate", &Appearance::complexity, 0.2},
};

/// As a legend prints them. Years stay as they are.
void formatAmounts(QStringList& cells, std::span<const double> values, const AmountFormat& format) {
    const auto isYear = [](double value) {
        return std::isnan(value) || (value == std::round(value) && value >= 1000 && value <= 2200);
    };
    if (std::ranges::all_of(values, isYear))
        return;
    for (qsizetype i = 0; i < cells.size(); ++i)
        cells[i] = std::isnan(values[i]) ? cells[i] : format(values[i]);
}

/// Words that repeat are categories. Others, such as names, can only be put in order on request.
pack::Feature featureOfWords(const QStringList& cells) {
    constexpr qsizetype mostCategories = 30;
    QStringList words;
    for (const QString& cell : cells)
        words << cell.toCaseFolded();
    QStringList distinct = words;
    const qsizetype known = distinct.size() - distinct.removeAll(QString());
    distinct.removeDuplicates();
    distinct.sort();
    const bool repeats = distinct.size() < known && distinct.size() <= mostCategories;
    pack::Feature feature{repeats ? Kind::Category : Kind::Linear, {}, repeats ? categorySalience : 0};
    for (const QString& word : std::as_const(words))
        feature.values.push_back(word.isEmpty() ? pack::missing
                                                : std::lower_bound(distinct.begin(), distinct.end(), word) -
                                                      distinct.begin());
    return feature;
}

} // namespace

Traits::Traits(const Node& group, std::span<const Member* const> members, std::span<const double> scales,
               const JoinedTable* table, QStringList& warnings) {
    constexpr std::size_t mostColumns = 64;
    addLooks(members, scales);
    if (!table)
        return;
    const std::vector<Column>& columns = table->table().columns;
    for (std::size_t i = 0; i < std::min(columns.size(), mostColumns); ++i)
        addColumn(columns[i], members, *table, warnings);
    for (const OrderTerm& term : readOrder(group).terms) {
        if (const Column* column = table->table().findColumn(term.feature);
            column && indexOf(column->name) < 0)
            addColumn(*column, members, *table, warnings);
    }
    // A column that sets the sizes stands in for them, or the two would always tie.
    const Column* sizing = table->table().findColumn(group.get(field::sizeBy));
    if (const int index = sizing ? indexOf(sizing->name) : -1; index >= 0) {
        features_[indexOf("size")].salience = 0;
        features_[index].salience = sizeSalience;
    }
}

void Traits::addLooks(std::span<const Member* const> members, std::span<const double> scales) {
    // Small elements are needed among the large ones, to fill their gaps.
    pack::Feature size{.salience = sizeSalience, .gathers = false};
    for (std::size_t i = 0; i < members.size(); ++i)
        size.values.push_back(std::sqrt(members[i]->cutout->look.area) * scales[i]);
    add({"size", "small", "large"}, std::move(size));
    for (const Look& look : looks) {
        pack::Feature feature{look.kind, {}, look.salience};
        for (const Member* member : members) {
            feature.values.push_back(member->cutout->look.*look.value);
            if (look.value == &Appearance::hue)
                feature.clarity.push_back(member->cutout->look.plainness);
        }
        add({look.name, look.least, look.most}, std::move(feature));
    }
}

void Traits::addColumn(const Column& column, std::span<const Member* const> members, const JoinedTable& table,
                       QStringList& warnings) {
    QStringList cells;
    for (const Member* member : members)
        cells << table.textOf(*member->node, column);
    pack::Feature feature;
    if (column.kind == ColumnKind::Text) {
        feature = featureOfWords(cells);
    } else {
        const ColumnValues read = readValues(table.table(), column);
        warnings << read.guesses;
        feature = {Kind::Linear, table.pick(read.values, members), figureSalience};
        if (column.kind == ColumnKind::Number)
            formatAmounts(cells, feature.values, {read.prefix, read.suffix});
    }
    // A table changes nothing until a column of it is used.
    feature.gathers = false;
    if (&column == &table.table().columns.front())
        feature.salience = 0;
    add({column.name, {}, {}, std::move(cells)}, std::move(feature));
}

void Traits::add(Wording wording, pack::Feature feature) {
    if (const int earlier = indexOf(wording.name); earlier >= 0) {
        wordings_.erase(wordings_.begin() + earlier);
        features_.erase(features_.begin() + earlier);
    }
    wordings_.push_back(std::move(wording));
    features_.push_back(std::move(feature));
}

int Traits::indexOf(const QString& name) const {
    const auto found = std::ranges::find_if(wordings_, [&](const Wording& wording) {
        return wording.name.compare(name, Qt::CaseInsensitive) == 0;
    });
    return found != wordings_.end() ? static_cast<int>(found - wordings_.begin()) : -1;
}

QStringList Traits::names() const {
    QStringList names;
    for (std::size_t i = 0; i < features_.size(); ++i)
        if (features_[i].varies())
            names << wordings_[i].name;
    return names;
}

QStringList Traits::categoryNames() const {
    QStringList names;
    for (std::size_t i = 0; i < features_.size(); ++i)
        if (features_[i].kind == Kind::Category && features_[i].varies())
            names << wordings_[i].name;
    return names;
}

pack::Rule Traits::toRule(const Order& order, const Box& container) const {
    pack::Rule rule{{}, container.pointAt(order.centre), order.tilt};
    for (const OrderTerm& term : order.terms) {
        const int index = indexOf(term.feature);
        if (index < 0)
            throw InputError(QString("there is no \"%1\" to order by; the elements differ in: %2")
                                 .arg(term.feature, names().join(", ")));
        if (term.direction == pack::Direction::Clusters && wordings_[index].cells.isEmpty())
            throw InputError(QString("clusters need a table's column, and \"%1\" is none").arg(term.feature));
        rule.terms.push_back({index, term.direction});
    }
    return rule;
}

Order Traits::toOrder(const pack::Rule& rule, const Box& container) const {
    if (rule.terms.empty())
        return {};
    // Rounding lets the container's own centre come out as exactly a half.
    const auto rounded = [](double value) { return std::round(value * 1000) / 1000; };
    const Vec2 centre = container.shareAt(rule.centre);
    Order order{{}, {rounded(centre.x), rounded(centre.y)}, rounded(rule.tilt)};
    for (const pack::Term& term : rule.terms)
        order.terms.push_back({wordings_[term.feature].name, term.direction});
    return order;
}

QStringList Traits::endsOf(const pack::Rule& rule) const {
    QStringList ends;
    for (pack::Term term : rule.terms) {
        const Wording& wording = wordings_[term.feature];
        const pack::Feature& feature = features_[term.feature];
        term.direction = pack::Direction::Right;
        const std::vector<double> keys = pack::keysOf(term, feature);
        std::vector<int> members = pack::orderedBy(keys.size(), [&](int i) { return keys[i]; });
        std::erase_if(members, [&](int i) { return std::isnan(feature.values[i]); });
        if (wording.cells.isEmpty() || members.empty())
            ends << wording.least << wording.most;
        else
            ends << wording.cells[members.front()] << wording.cells[members.back()];
    }
    return ends;
}

} // namespace inlay::packing
