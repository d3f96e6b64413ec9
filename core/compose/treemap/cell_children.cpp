#include "core/compose/treemap/cell_children.h"

#include "core/compose/identity_key.h"
#include "core/document/fields/common.h"
#include "core/document/fields/treemap.h"
#include "core/support/text.h"

namespace inlay {
namespace {

/// Looks for a few names among very many, in any case.
class Wanted {
public:
    void add(const QString& name) { leaves_.insert(name.toCaseFolded(), 0); }
    /// The first offer counts.
    void offer(const QString& name, std::uint32_t leaf) {
        if (const auto found = leaves_.find(name.toCaseFolded()); found != leaves_.end() && *found == 0)
            *found = leaf;
    }
    /// 0 if there was no offer.
    std::uint32_t leafOf(const QString& name) const { return leaves_.value(name.toCaseFolded()); }

private:
    QHash<QString, std::uint32_t> leaves_;
};

void offerRows(Wanted& wanted, const Table& table, const Hierarchy& hierarchy) {
    for (const Column& column : table.columns) {
        for (std::size_t row = 0; column.kind == ColumnKind::Text && row < table.rowCount; ++row) {
            if (const std::uint32_t leaf = hierarchy.leafOfRow[row]; hierarchy.tree.sizes[leaf] > 0)
                wanted.offer(toQString(table.text(row, column)), leaf);
        }
    }
}

QString cellNameOf(const Node& child) {
    return child.get(field::cell).isEmpty() ? child.id : child.get(field::cell);
}

Wanted findCells(const QStringList& names, const TreemapData& data) {
    Wanted wanted;
    for (const QString& name : names)
        wanted.add(name);
    const Hierarchy& hierarchy = *data.hierarchy;
    for (const auto nameOf : {&Hierarchy::path, &Hierarchy::label}) {
        for (std::uint32_t node = 1; node < hierarchy.tree.nodeCount(); ++node) {
            if (hierarchy.tree.isLeaf(node) && hierarchy.tree.sizes[node] > 0)
                wanted.offer((hierarchy.*nameOf)(node), node);
        }
    }
    if (data.table)
        offerRows(wanted, *data.table, hierarchy);
    return wanted;
}

} // namespace

CellChildren findCellChildren(const Node& group, const std::shared_ptr<const TreemapData>& data,
                              MediaLibrary& media) {
    if (group.children.empty())
        return {};
    IdentityKey key;
    key.add(data, {});
    QStringList names;
    for (const Node& child : group.children)
        key.add(names.emplace_back(cellNameOf(child)));
    const Wanted wanted = key.lookUp(media, [&] { return findCells(names, *data); });

    CellChildren cellChildren;
    for (const Node& child : group.children) {
        if (child.get(field::hidden))
            continue;
        if (const std::uint32_t leaf = wanted.leafOf(cellNameOf(child)); leaf != 0)
            cellChildren.ofLeaf[leaf].push_back(&child);
        else
            cellChildren.warnings << QString("%1: there is no cell \"%2\", so \"%3\" is not shown")
                                         .arg(data->file, cellNameOf(child), child.id);
    }
    return cellChildren;
}

} // namespace inlay
