#include "core/compose/treemap/treemap_data.h"

#include "core/compose/data/rows.h"
#include "core/document/fields/data.h"
#include "core/document/fields/treemap.h"
#include "core/media/hierarchy/from_json.h"
#include "core/media/hierarchy/from_table.h"
#include "core/media/library.h"
#include "core/media/table/roles.h"
#include "core/support/errors.h"
#include "core/support/json.h"

namespace inlay {
namespace {

TreemapData readTreeFile(const Node& group, Sources& sources) {
    const QString key = group.get(field::value).isEmpty() ? "value" : group.get(field::value);
    return sources.readAs(group.get(field::table), [&key](const SourceFile& file) {
        return TreemapData{file.path, nullptr,
                           std::make_shared<Hierarchy>(
                               hierarchyFromJson(parseJsonObject(file.bytes, file.path), key, file.path))};
    });
}

TreemapData readRows(const Node& group, const std::shared_ptr<const Table>& shared) {
    const Table& table = *shared;
    ColumnRoles roles = guessRoles(table);
    if (group.has(field::path)) {
        roles.path.clear();
        roles.id = roles.parent = nullptr;
        for (const QString& name : group.get(field::path))
            roles.path.push_back(&table.column(name));
    }
    const Column* value = chosenColumn(group, field::value, table, roles.value);
    const Column* parent = chosenColumn(group, field::parentColumn, table, roles.parent);
    const Column* id =
        chosenColumn(group, field::idColumn, table, roles.id ? roles.id : &table.columns.front());

    // A group's row needs no amount.
    RowAmounts rows =
        amountsOfRows(table, value, parent && id ? parentRows(table, *id, *parent) : std::vector<bool>());
    QStringList warnings;
    const auto hierarchy = std::make_shared<Hierarchy>(
        parent && id ? hierarchyByParent(table, *id, *parent, roles.path.empty() ? *id : *roles.path.back(),
                                         rows.values, warnings)
                     : hierarchyByPath(table, roles.path, rows.values));
    if (const auto twins = findGroupsAlikeButForCase(*hierarchy)) {
        warnings << QString(R"(%1: "%2" and "%3" differ only in case, and are drawn as two groups)")
                        .arg(table.file, hierarchy->path(twins->first), hierarchy->path(twins->second));
    }
    addWarnings(rows.problems, warnings);
    return {table.file, shared, hierarchy, rows.format, value == nullptr, rows.problems};
}

} // namespace

std::shared_ptr<const TreemapData> loadTreemapData(const Node& group, const Context& context) {
    if (!group.has(field::table))
        throw InputError(QString("the treemap \"%1\" has no table").arg(group.id));
    const Properties request = group.only(std::tuple_cat(
        field::tableFields, std::tuple(field::value, field::path, field::idColumn, field::parentColumn)));
    Cache& cache = context.media.cache;
    return cache.get<TreemapData>(compactJson(request.json()), context.sources, [&](Sources& own) {
        auto data = std::make_shared<TreemapData>(isTreeFile(group.get(field::table))
                                                      ? readTreeFile(group, own)
                                                      : readRows(group, loadTable(group, own, cache)));
        requireSomeAmount(data->hierarchy->tree.sizes.front(), data->problems, data->file);
        return data;
    });
}

} // namespace inlay
