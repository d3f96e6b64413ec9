#include "ui/features/layers/layer_tree.h"

#include "ui/session/commands.h"
#include "ui/session/queries.h"
#include "ui/shell/context_menu.h"
#include "ui/shell/editor.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace inlay::ui {
namespace {

constexpr int switchWidth = 24;

/// The places at the end of a row, from the right.
enum class Slot { Eye, Lock };

QRect rectOf(Slot slot, const QRect& row) {
    return {row.right() - 4 - (static_cast<int>(slot) + 1) * switchWidth, row.y(), switchWidth, row.height()};
}

/// A switch shows while it is on, or the pointer is on its row.
class LayerDelegate : public QStyledItemDelegate {
public:
    LayerDelegate(const LayerModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const LayerModel::Row& row = model_.rowAt(index);
        const bool hovered = (option.state & QStyle::State_MouseOver) && row.parent >= 0;
        const char* eye = row.hidden                  ? "hidden"
                          : hovered                   ? "shown"
                          : row.pinned && !row.locked ? "pin"
                                                      : nullptr;
        const char* lock = row.locked ? "lock" : hovered ? "unlocked" : nullptr;

        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        constexpr int iconRoom = 30;
        const int switches = lock ? 2 : eye ? 1 : 0;
        cell.text = cell.fontMetrics.elidedText(cell.text, Qt::ElideRight,
                                                cell.rect.width() - iconRoom - switches * switchWidth - 4);
        option.widget->style()->drawControl(QStyle::CE_ItemViewItem, &cell, painter, option.widget);
        for (const auto& [slot, name] : {std::pair(Slot::Eye, eye), std::pair(Slot::Lock, lock)}) {
            if (name)
                icon(name, themeColor(role::muted))
                    .paint(painter, QRect(rectOf(slot, option.rect).center() - QPoint(7, 7), QSize(16, 16)));
        }
    }

private:
    const LayerModel& model_;
};

} // namespace

LayerTree::LayerTree(Editor& editor) : editor_(editor), model_(editor.session) {
    setModel(&model_);
    setItemDelegate(new LayerDelegate(model_, this));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(16);
    setIconSize({16, 16});
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setExpandsOnDoubleClick(false);
    setMouseTracking(true);
    restoreFolds();

    connect(&editor.session, &Session::loaded, this, [this] { collapsed_.clear(); });
    connect(&editor.session, &Session::selectionChanged, this, &LayerTree::showSelection);
    connect(&model_, &LayerModel::modelReset, this, &LayerTree::restoreFolds);
    connect(this, &QTreeView::collapsed, this, [this](const QModelIndex& index) {
        index.parent().isValid() ? void(collapsed_.insert(model_.rowAt(index).id)) : expand(index);
    });
    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { collapsed_.remove(model_.rowAt(index).id); });
}

void LayerTree::renameSelected() {
    const QModelIndex index = model_.indexOf(editor_.session.selection().back());
    scrollTo(index);
    setFocus();
    edit(index);
}

void LayerTree::restoreFolds() {
    for (const LayerModel::Row& row : model_.rows()) {
        if (!row.children.empty() && !collapsed_.contains(row.id))
            expand(model_.indexOf(row.id));
    }
    showSelection();
}

void LayerTree::showSelection() {
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    QItemSelection selection;
    for (const QString& id : editor_.session.selection()) {
        const QModelIndex index = model_.indexOf(id);
        // Neighbours share a range, since views are slow with many.
        if (!selection.isEmpty() && selection.back().bottomRight() == index.siblingAtRow(index.row() - 1))
            selection.back() = {selection.back().topLeft(), index};
        else if (index.isValid())
            selection.select(index, index);
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (editor_.session.selection().size() == 1 && !selection.isEmpty())
        selectionModel()->setCurrentIndex(selection.front().topLeft(), QItemSelectionModel::NoUpdate);
}

void LayerTree::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTreeView::selectionChanged(selected, deselected);
    if (syncing_)
        return;
    const QScopedValueRollback guard(syncing_, true);
    QStringList ids;
    for (const QModelIndex& index : selectionModel()->selectedIndexes())
        ids.append(model_.rowAt(index).id);
    editor_.session.select(ids);
    if (ids.size() == 1)
        editor_.canvas.reveal(ids.front());
}

bool LayerTree::toggleSwitchAt(QPoint position) {
    const QModelIndex index = indexAt(position);
    if (!index.parent().isValid())
        return false;
    const LayerModel::Row row = model_.rowAt(index);
    if (rectOf(Slot::Eye, visualRect(index)).contains(position))
        ui::setHidden(editor_.session, {row.id}, !row.hidden);
    else if (rectOf(Slot::Lock, visualRect(index)).contains(position))
        setLocked(editor_.session, {row.id}, !row.locked);
    else
        return false;
    return true;
}

void LayerTree::mousePressEvent(QMouseEvent* event) {
    const bool left = event->button() == Qt::LeftButton;
    if (left && toggleSwitchAt(event->pos()))
        return;
    if (left && visualRect(indexAt(event->pos())).contains(event->pos()))
        pressedAt_ = event->pos();
    QTreeView::mousePressEvent(event);
}

void LayerTree::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!toggleSwitchAt(event->pos()))
        QTreeView::mouseDoubleClickEvent(event);
}

void LayerTree::mouseMoveEvent(QMouseEvent* event) {
    if (!pressedAt_ || !(event->buttons() & Qt::LeftButton)) {
        QTreeView::mouseMoveEvent(event);
        return;
    }
    dragging_ =
        dragging_ || (event->pos() - *pressedAt_).manhattanLength() >= QApplication::startDragDistance();
    if (!dragging_)
        return;
    landing_ = landingAt(event->pos());
    if (!viewport()->rect().adjusted(0, autoScrollMargin(), 0, -autoScrollMargin()).contains(event->pos()))
        startAutoScroll();
    viewport()->update();
}

void LayerTree::mouseReleaseEvent(QMouseEvent* event) {
    pressedAt_.reset();
    if (!std::exchange(dragging_, false)) {
        QTreeView::mouseReleaseEvent(event);
        return;
    }
    stopAutoScroll();
    Session& session = editor_.session;
    if (const auto landing = std::exchange(landing_, std::nullopt)) {
        session.edit(tr("Reorder"), [&](Document& document) {
            moveIntoGroup(document.root, session.selection(), landing->group, landing->index,
                          seenPosesWithin(session, landing->group));
        });
    }
    viewport()->update();
}

std::optional<LayerTree::Landing> LayerTree::landingAt(QPoint position) const {
    if (position.x() < 0 || position.x() > width() || position.y() < 0)
        return std::nullopt;
    const auto lineAt = [this](int left, int y) { return QRect(left, y, viewport()->width() - left - 6, 0); };
    const QModelIndex index = indexAt(position);
    if (!index.isValid()) {
        QModelIndex last = model_.indexOf(model_.rows().back().id);
        while (visualRect(last).isEmpty() && last.parent().isValid())
            last = last.parent();
        const LayerModel::Row& page = model_.rows().front();
        return Landing{page.id, static_cast<int>(page.children.size()),
                       lineAt(indentation(), visualRect(last).bottom())};
    }
    const LayerModel::Row& row = model_.rowAt(index);
    const QRect rect = visualRect(index);
    const double share = (position.y() - rect.y()) / static_cast<double>(rect.height());
    const Node& node = *editor_.session.node(row.id);
    if (node.isGroup() && !isDataGroup(node) && (share > 0.25 || row.parent < 0)) {
        if (share < 0.75)
            return Landing{row.id, static_cast<int>(row.children.size()), rect.adjusted(0, 1, -6, -1)};
        if (isExpanded(index))
            return Landing{row.id, 0, lineAt(rect.x() + indentation(), rect.bottom())};
    }
    if (row.parent < 0)
        return std::nullopt;
    const bool after = share >= 0.5;
    return Landing{model_.rows()[row.parent].id, row.place + (after ? 1 : 0),
                   lineAt(rect.x(), after ? rect.bottom() : rect.y())};
}

void LayerTree::contextMenuEvent(QContextMenuEvent* event) {
    showContextMenu(editor_, event->globalPos());
}

void LayerTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (!landing_)
        return;
    QPainter painter(viewport());
    painter.setPen(QPen(themeColor(role::accent), 2));
    painter.drawRect(landing_->mark);
}

} // namespace inlay::ui
