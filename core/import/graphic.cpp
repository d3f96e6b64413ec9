#include "core/import/graphic.h"

#include "core/compose/treemap/treemap_data.h"
#include "core/document/fields/common.h"
#include "core/document/fields/data.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/treemap.h"
#include "core/document/fields/units.h"
#include "core/media/hierarchy/from_json.h"
#include "core/media/table/roles.h"
#include "core/media/table/values.h"
#include "core/support/errors.h"
#include "core/support/json.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <numeric>

namespace inlay {
namespace {

constexpr Size graphicSize{960, 600};

QString sentenceFrom(QString name) {
    static const QRegularExpression separators("[-_ ]+");
    name = name.replace(separators, " ").trimmed();
    return name.left(1).toUpper() + name.mid(1);
}

/// A few percentages, or rows that can only be counted.
bool suitsUnits(const Table& table, const ColumnRoles& roles) {
    constexpr std::size_t fewShares = 8;
    if (!roles.value)
        return !roles.parent;
    if (table.rowCount > fewShares)
        return false;
    const std::vector<double> amounts = readAmounts(table, *roles.value).values;
    return std::abs(std::accumulate(amounts.begin(), amounts.end(), 0.0) - 100) < 1;
}

Node graphicOfTable(const Table& table, std::optional<Layout> layout) {
    const ColumnRoles roles = guessRoles(table);
    const auto nameOf = [](const Column* column) { return column ? column->name : QString(); };
    Node node;
    node.set(field::layout, layout.value_or(suitsUnits(table, roles) ? Layout::Units : Layout::Treemap));
    node.set(field::value, nameOf(roles.value));
    node.set(field::category, nameOf(roles.category));
    QStringList path;
    std::ranges::transform(roles.path, std::back_inserter(path), nameOf);
    node.set(field::path, path);
    if (roles.parent) {
        node.set(field::idColumn, nameOf(roles.id));
        node.set(field::parentColumn, nameOf(roles.parent));
    }
    // A treemap's labels and headers already name its colours.
    if (node.get(field::layout) == Layout::Units)
        node.set(field::legend, true);

    const bool named = roles.value && roles.category;
    node.set(field::name, !table.titles.isEmpty() ? table.titles.front()
                          : named ? sentenceFrom(roles.value->name) + " by " + nameOf(roles.category)
                                  : QString());
    return node;
}

} // namespace

bool isDataFile(const QString& path, MediaLibrary& media) {
    if (!isTreeFile(path))
        return isTableFile(path);
    try {
        return looksLikeHierarchy(parseJsonObject(media.files.read(path, {}).bytes, path));
    } catch (const InputError&) {
        return false;
    }
}

Newcomer readGraphic(const QString& path, MediaLibrary& media, std::optional<Layout> layout) {
    Node node;
    node.set(field::table, path);
    if (isTreeFile(path)) {
        if (layout == Layout::Units)
            throw InputError(path, "a unit chart needs a table, not a tree");
        node.set(field::layout, Layout::Treemap);
    } else {
        Sources sources(media.files, blankDocument());
        node = graphicOfTable(*loadTable(node, sources, media.cache), layout);
        node.set(field::table, path);
    }
    node.id = QFileInfo(path).completeBaseName();
    if (node.get(field::name).isEmpty())
        node.set(field::name, sentenceFrom(node.id));
    return {node, graphicSize};
}

std::optional<Newcomer> readPastedCells(const QString& text) {
    // Spreadsheet programs put tabs between cells. Prose has commas, so those prove nothing.
    if (!text.contains('\t') || !text.trimmed().contains('\n'))
        return std::nullopt;
    try {
        const Table table = readTable(text.toUtf8(), "the pasted cells");
        if (table.columns.size() < 2)
            return std::nullopt;
        Node node = graphicOfTable(table, {});
        node.id = "cells";
        node.setRaw(field::table, QJsonObject{{"text", text}});
        if (node.get(field::name).isEmpty())
            node.remove(field::name);
        return Newcomer{node, graphicSize};
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Node withHeading(Node graphic, Size page) {
    constexpr double graphicWeight = 11;
    Node grid;
    grid.set(field::gap, std::round(page.h / 80));
    if (graphic.has(field::name)) {
        Node& heading = grid.children.emplace_back();
        heading.set(field::text, graphic.get(field::name));
        heading.set(field::fontSize, std::max(1.0, std::round(std::min(page.w, page.h) / 25)));
        heading.set(field::fontWeight, 700);
        heading.set(field::align, Align::Left);
    }
    graphic.set(field::weight, graphicWeight);
    grid.children.push_back(std::move(graphic));
    return grid;
}

} // namespace inlay
