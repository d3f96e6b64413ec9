#pragma once

#include "core/compose/pack/joined_table.h"
#include "core/compose/pack/order.h"

namespace inlay::packing {

/// All that the members can be ordered by: what is measured from their pictures, and a table's columns. It
/// translates between the solver's rules and the document's orders.
class Traits {
public:
    /// `scales` are those of the members' cells. Columns that are not read with certainty add to `warnings`.
    Traits(const Node& group, std::span<const Member* const> members, std::span<const double> scales,
           const JoinedTable* table, QStringList& warnings);

    std::span<const pack::Feature> features() const { return features_; }
    /// Of the features that the members differ in.
    QStringList names() const;
    /// Of the columns whose words repeat.
    QStringList categoryNames() const;

    /// Throws InputError for a feature that there is not.
    pack::Rule toRule(const Order& order, const Box& container) const;
    Order toOrder(const pack::Rule& rule, const Box& container) const;
    /// Summary::ends
    QStringList endsOf(const pack::Rule& rule) const;

private:
    struct Wording {
        QString name;
        /// Either what the least and the most are called, or each member's own cell.
        QString least;
        QString most;
        QStringList cells;
    };

    void addLooks(std::span<const Member* const> members, std::span<const double> scales);
    void addColumn(const Column& column, std::span<const Member* const> members, const JoinedTable& table,
                   QStringList& warnings);
    /// It takes the place of an earlier one of that name.
    void add(Wording wording, pack::Feature feature);
    int indexOf(const QString& name) const;

    std::vector<pack::Feature> features_;
    std::vector<Wording> wordings_;
};

} // namespace inlay::packing
