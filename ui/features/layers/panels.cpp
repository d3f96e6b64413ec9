#include "ui/features/layers/panels.h"

#include "ui/features/layers/layer_tree.h"
#include "ui/shell/editor.h"
#include "ui/shell/toggle.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QUndoView>

namespace inlay::ui {
namespace {

void addLayersPane(Editor& editor) {
    auto* tree = new LayerTree(editor);
    editor.panes.add(PaneSide::Left, makePane(QObject::tr("Layers"), tree), 2);
    editor.actions.add(Menu::Edit,
                       {{.id = "edit.rename",
                         .text = QObject::tr("Rena&me"),
                         .shortcuts = {"F2"},
                         .run = [tree] { tree->renameSelected(); },
                         .enabled = [&editor] { return editor.session.selection().size() == 1; }}});
}

void addHistoryPane(Editor& editor) {
    auto* steps = new QUndoView(&editor.session.history());
    steps->setEmptyLabel(QObject::tr("Start"));
    steps->setUniformItemSizes(true);
    QWidget* pane = makePane(QObject::tr("History"), steps);
    editor.panes.add(PaneSide::Left, pane);
    editor.actions.add(Menu::View,
                       {rememberedToggle({.id = "view.history",
                                          .text = QObject::tr("&History"),
                                          .tip = QObject::tr("List every change, to go back to any"),
                                          .icon = "history",
                                          .shortcuts = {"Ctrl+H"},
                                          .bar = Bar::Right},
                                         false, [pane](bool shown) { pane->setVisible(shown); })});
}

} // namespace

void addPanels(Editor& editor) {
    addLayersPane(editor);
    addHistoryPane(editor);
    editor.panes.add(PaneSide::Left, makeProblemsPane(editor));
}

QWidget* makePane(const QString& title, QWidget* body) {
    QLabel* heading = makeLabel(title, "title");
    heading->setContentsMargins(14, 12, 14, 8);
    body->setAccessibleName(title);

    auto* pane = new QWidget;
    pane->setObjectName("pane");
    pane->setMinimumWidth(180);
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(heading);
    column->addWidget(body);
    return pane;
}

} // namespace inlay::ui
