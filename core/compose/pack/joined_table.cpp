#include "core/compose/pack/joined_table.h"

#include "core/document/fields/common.h"
#include "core/document/kinds.h"
#include "core/media/picture.h"
#include "core/support/text.h"

#include <QFileInfo>

namespace inlay::packing {
namespace {

/// Accents are composed in tables, and decomposed in some file systems' names.
QString looseId(const QString& id) {
    const QString stem = isPictureFile(id) ? QFileInfo(id).completeBaseName() : id;
    return stem.normalized(QString::NormalizationForm_C).toCaseFolded();
}

} // namespace

JoinedTable::JoinedTable(std::shared_ptr<const Table> table, const Node& group)
    : table_(std::move(table)), warnings_(table_->guesses) {
    QHash<QString, QString> idsByName;
    // A group has the row of a picture in it, unless an element of that name is in the plate itself.
    for (const Node& child : group.children)
        forEachNode(child, [&](const Node& part) {
            if (hasSource(part))
                idsByName.insert(looseId(part.id), child.id);
        });
    for (const Node& child : group.children)
        idsByName.insert(looseId(child.id), child.id);
    for (const Node& child : group.children)
        idsByName.insert(child.id, child.id);

    QStringList strays;
    QStringList repeats;
    for (std::size_t row = 0; row < table_->rowCount; ++row) {
        const QString name = toQString(table_->text(row, table_->columns.front()));
        const QString id = idsByName.value(idsByName.contains(name) ? name : looseId(name));
        if (id.isEmpty())
            strays << name;
        else if (rows_.contains(id))
            repeats << name;
        else
            rows_.insert(id, row);
    }
    QStringList orphans;
    for (const Node& child : group.children) {
        const bool needsRow = hasSource(child) && !child.get(field::hidden);
        if (needsRow && !child.get(field::locked) && !rows_.contains(child.id))
            orphans << child.id;
    }
    const auto warn = [this](const char* what, const QStringList& names) {
        if (!names.isEmpty())
            warnings_ << QString("%1: %2 %3").arg(table_->file, what, someOf(names));
    };
    warn("there is no picture for", strays);
    warn("there is no row for", orphans);
    warn("only the first row counts for", repeats);
}

std::optional<std::size_t> JoinedTable::rowOf(const Node& element) const {
    const auto found = rows_.find(element.id);
    return found != rows_.end() ? std::optional(*found) : std::nullopt;
}

QString JoinedTable::textOf(const Node& element, const Column& column) const {
    const auto row = rowOf(element);
    return row ? toQString(table_->text(*row, column)) : QString();
}

std::vector<double> JoinedTable::pick(std::span<const double> values,
                                      std::span<const Member* const> members) const {
    std::vector<double> picked;
    for (const Member* member : members) {
        const auto row = rowOf(*member->node);
        picked.push_back(row ? values[*row] : pack::missing);
    }
    return picked;
}

QString someOf(const QStringList& names) {
    constexpr qsizetype mostNamed = 6;
    const QString named = '"' + names.mid(0, mostNamed).join("\", \"") + '"';
    return names.size() > mostNamed ? named + QString(" and %1 more").arg(names.size() - mostNamed) : named;
}

} // namespace inlay::packing
