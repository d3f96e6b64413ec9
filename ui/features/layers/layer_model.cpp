#include "ui/features/layers/layer_model.h"

#include "core/document/fields/common.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

namespace inlay::ui {
namespace {

void collectRows(const Session& session, const Node& node, int parent, std::vector<LayerModel::Row>& rows) {
    const int own = static_cast<int>(rows.size());
    if (parent < 0) {
        rows.push_back({.id = node.id, .parent = parent, .label = LayerModel::tr("Page"), .icon = "page"});
    } else {
        const bool hidden = node.get(field::hidden);
        rows[parent].children.push_back(own);
        rows.push_back({node.id, parent, static_cast<int>(rows[parent].children.size()) - 1, labelOf(node),
                        iconNameOf(node), hidden, node.get(field::locked),
                        node.has(field::pin) && inkLayoutOf(session, node.id), hidden || rows[parent].faint});
    }
    for (const Node& child : node.children)
        collectRows(session, child, own, rows);
}

} // namespace

LayerModel::LayerModel(Session& session) : session_(session) {
    connect(&session, &Session::documentChanged, this, &LayerModel::follow);
    follow();
}

void LayerModel::follow() {
    std::vector<Row> rows;
    collectRows(session_, session_.document().root, -1, rows);
    const auto samePlace = [](const Row& a, const Row& b) { return a.id == b.id && a.parent == b.parent; };
    if (std::ranges::equal(rows, rows_, samePlace)) {
        for (int row = 0; row < std::ssize(rows); ++row) {
            if (std::exchange(rows_[row], rows[row]) != rows[row])
                Q_EMIT dataChanged(indexOfRow(row), indexOfRow(row));
        }
        return;
    }
    beginResetModel();
    rows_ = std::move(rows);
    rowsById_.clear();
    for (int row = 0; row < std::ssize(rows_); ++row)
        rowsById_.insert(rows_[row].id, row);
    endResetModel();
}

QModelIndex LayerModel::indexOfRow(int row) const {
    return row < 0 ? QModelIndex() : createIndex(rows_[row].place, 0, static_cast<quintptr>(row));
}

QModelIndex LayerModel::indexOf(const QString& id) const {
    return indexOfRow(rowsById_.value(id, -1));
}

QModelIndex LayerModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent))
        return {};
    return indexOfRow(parent.isValid() ? rowAt(parent).children[row] : 0);
}

QModelIndex LayerModel::parent(const QModelIndex& child) const {
    return child.isValid() ? indexOfRow(rowAt(child).parent) : QModelIndex();
}

int LayerModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? static_cast<int>(rowAt(parent).children.size()) : 1;
}

Qt::ItemFlags LayerModel::flags(const QModelIndex& index) const {
    return QAbstractItemModel::flags(index).setFlag(Qt::ItemIsEditable, parent(index).isValid());
}

QVariant LayerModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Row& row = rowAt(index);
    const QColor faint = withAlpha(themeColor(ui::role::text), 0.35);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return row.label;
    case Qt::ToolTipRole:
        return plainTooltip(row.label);
    case Qt::DecorationRole:
        return icon(row.icon, row.faint ? faint : themeColor(ui::role::muted));
    case Qt::ForegroundRole:
        return row.faint ? QVariant(faint) : QVariant();
    default:
        return {};
    }
}

bool LayerModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    const QString name = value.toString().simplified();
    if (name != rowAt(index).label)
        session_.editNodes(tr("Rename"), {rowAt(index).id}, [&name](Node& node) {
            name.isEmpty() ? node.remove(field::name) : node.set(field::name, name);
        });
    return true;
}

} // namespace inlay::ui
