#include "ui/shell/context_menu.h"

#include "ui/shell/editor.h"

#include <QMenu>

namespace inlay::ui {

void showContextMenu(Editor& editor, const QPoint& position) {
    const std::array<QStringList, 6> runs{{
        {"edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.delete"},
        {"edit.selectAll", "edit.selectParent", "edit.enter", "edit.rename"},
        {"picture.crop", "picture.replace", "theme.fromPicture"},
        {"arrange.group", "arrange.panel", "arrange.ungroup", "arrange.splitLayers", "arrange.splitShapes",
         "arrange.front", "arrange.back"},
        {"insert.splitColumns", "insert.splitRows"},
        {"layout.pin", "layout.unpin", "arrange.lock", "arrange.hide"},
    }};
    auto* menu = new QMenu(&editor.window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QStringList& run : runs) {
        for (const QString& id : run) {
            if (QAction* action = editor.actions.find(id); action->isEnabled())
                menu->addAction(action);
        }
        menu->addSeparator();
    }
    menu->popup(position);
}

} // namespace inlay::ui
