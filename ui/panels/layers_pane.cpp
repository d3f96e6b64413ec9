#include "core/document/fields/common.h"
#include "ui/panels/panels.h"
#include "ui/session/queries.h"
#include "ui/theme/icons.h"
#include "ui/window/context.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTreeWidget>

namespace inlay::ui {
namespace {

constexpr int nodeIdRole = Qt::UserRole;
constexpr int nameColumn = 0;
constexpr int badgeColumn = 1;

/// All that the tree shows of a node.
struct LayerRow {
    QString id;
    QString parent;
    QString label;
    QString icon;
    QString badge;

    bool operator==(const LayerRow&) const = default;
};

void collectRows(const Node& node, const QString& parent, std::vector<LayerRow>& rows) {
    const char* badge = node.get(field::hidden)   ? "hidden"
                        : node.get(field::locked) ? "lock"
                        : node.has(field::pin)    ? "pin"
                                                  : "";
    if (parent.isEmpty())
        rows.push_back({node.id, parent, QObject::tr("Page"), "page", {}});
    else
        rows.push_back({node.id, parent, labelOf(node), iconNameOf(node), badge});
    for (const Node& child : node.children)
        collectRows(child, node.id, rows);
}

class LayerTree : public QTreeWidget {
public:
    explicit LayerTree(Editor& editor) : session_(editor.session), canvas_(editor.canvas) {
        setColumnCount(2);
        setHeaderHidden(true);
        header()->setStretchLastSection(false);
        header()->setMinimumSectionSize(0);
        header()->setSectionResizeMode(nameColumn, QHeaderView::Stretch);
        header()->resizeSection(badgeColumn, 28);
        setIndentation(16);
        setIconSize({16, 16});
        setUniformRowHeights(true);
        setSelectionMode(ExtendedSelection);

        connect(&session_, &Session::loaded, this, [this] { collapsed_.clear(); });
        connect(&session_, &Session::documentChanged, this, &LayerTree::showDocument);
        connect(&session_, &Session::selectionChanged, this, &LayerTree::showSelection);
        connect(this, &QTreeWidget::itemSelectionChanged, this, &LayerTree::passSelectionOn);
        connect(this, &QTreeWidget::itemCollapsed, this,
                [this](QTreeWidgetItem* item) { collapsed_.insert(idOf(*item)); });
        connect(this, &QTreeWidget::itemExpanded, this,
                [this](QTreeWidgetItem* item) { collapsed_.remove(idOf(*item)); });
    }

private:
    static QString idOf(const QTreeWidgetItem& item) { return item.data(nameColumn, nodeIdRole).toString(); }

    void showDocument() {
        std::vector<LayerRow> rows;
        collectRows(session_.document().root, {}, rows);
        if (rows == rows_)
            return;
        const auto samePlace = [](const LayerRow& a, const LayerRow& b) {
            return a.id == b.id && a.parent == b.parent;
        };
        const std::vector<LayerRow> before = std::exchange(rows_, std::move(rows));
        if (!std::ranges::equal(before, rows_, samePlace))
            rebuild();
        for (const LayerRow& row : rows_) {
            QTreeWidgetItem* item = items_.value(row.id);
            item->setText(nameColumn, row.label);
            item->setIcon(nameColumn, icon(row.icon));
            item->setIcon(badgeColumn, row.badge.isEmpty() ? QIcon() : icon(row.badge));
        }
        showSelection();
    }

    void rebuild() {
        const QScopedValueRollback guard(syncing_, true);
        clear();
        items_.clear();
        for (const LayerRow& row : rows_) {
            auto* item = new QTreeWidgetItem(items_.value(row.parent, invisibleRootItem()));
            item->setData(nameColumn, nodeIdRole, row.id);
            item->setExpanded(!collapsed_.contains(row.id));
            items_.insert(row.id, item);
        }
    }

    void showSelection() {
        if (syncing_)
            return;
        const QScopedValueRollback guard(syncing_, true);
        QItemSelection selection;
        for (const QString& id : session_.selection()) {
            const QModelIndex index = indexFromItem(items_.value(id));
            selection.select(index, index);
        }
        selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        if (selection.size() == 1)
            scrollTo(selection.front().topLeft());
    }

    void passSelectionOn() {
        if (syncing_)
            return;
        const QScopedValueRollback guard(syncing_, true);
        QStringList ids;
        for (const QTreeWidgetItem* item : selectedItems())
            ids.append(idOf(*item));
        session_.select(ids);
        if (ids.size() == 1)
            canvas_.reveal(ids.front());
    }

    Session& session_;
    Canvas& canvas_;
    std::vector<LayerRow> rows_;
    QHash<QString, QTreeWidgetItem*> items_;
    QSet<QString> collapsed_;
    bool syncing_ = false;
};

} // namespace

QWidget* makeLayersPane(Editor& editor) {
    return makePane(QObject::tr("Layers"), new LayerTree(editor));
}

} // namespace inlay::ui
