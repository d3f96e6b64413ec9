#pragma once

#include "ui/features/layers/layer_model.h"

#include <QSet>
#include <QTreeView>

#include <optional>

namespace inlay::ui {

struct Editor;

/// Shows the groups and follows the selection. Rows are dragged to reorder, and have switches to lock and
/// hide.
class LayerTree : public QTreeView {
public:
    explicit LayerTree(Editor& editor);

    void renameSelected();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    /// Where dragged rows would go, and the line or box that shows it.
    struct Landing {
        QString group;
        int index;
        QRect mark;
    };

    void restoreFolds();
    void showSelection();
    bool toggleSwitchAt(QPoint position);
    std::optional<Landing> landingAt(QPoint position) const;

    Editor& editor_;
    LayerModel model_;
    QSet<QString> collapsed_;
    bool syncing_ = false;
    std::optional<QPoint> pressedAt_;
    bool dragging_ = false;
    std::optional<Landing> landing_;
};

} // namespace inlay::ui
