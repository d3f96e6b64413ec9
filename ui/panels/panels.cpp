#include "ui/panels/panels.h"

#include "ui/inspector/inspector.h"
#include "ui/widgets/labels.h"
#include "ui/window/context.h"

#include <QBoxLayout>

namespace inlay::ui {

void addPanels(Editor& editor) {
    editor.window.addPane(PaneSide::Left, makeLayersPane(editor), 2);
    editor.window.addPane(PaneSide::Left, makeProblemsPane(editor));
    editor.window.addPane(PaneSide::Right, new Inspector(editor));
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
