#include "ui/features/editing/command_search.h"
#include "ui/features/editing/editing.h"
#include "ui/shell/editor.h"
#include "ui/theme/theme.h"

#include <numbers>

namespace inlay::ui {

void addViewActions(Editor& editor) {
    Canvas& canvas = editor.canvas;
    constexpr double zoomStep = std::numbers::sqrt2;
    editor.actions.add(
        Menu::View,
        {
            {.id = "view.zoomIn",
             .text = QObject::tr("Zoom &In"),
             .shortcuts = {"Ctrl++", "Ctrl+="},
             .run = [&canvas] { canvas.zoomTo(canvas.viewport().zoom * zoomStep); }},
            {.id = "view.zoomOut",
             .text = QObject::tr("Zoom &Out"),
             .shortcuts = {"Ctrl+-"},
             .run = [&canvas] { canvas.zoomTo(canvas.viewport().zoom / zoomStep); }},
            {.id = "view.zoomFit",
             .text = QObject::tr("&Fit Page"),
             .shortcuts = {"Ctrl+0"},
             .run = [&canvas] { canvas.zoomToFit(); }},
            {.id = "view.zoomSelection",
             .text = QObject::tr("Fit Se&lection"),
             .shortcuts = {"Ctrl+2"},
             .run = [&canvas] { canvas.zoomOnto(canvas.frameAround(canvas.session().selection())); },
             .enabled = [&canvas] { return !canvas.session().selection().isEmpty(); }},
            {.id = "view.zoomActual",
             .text = QObject::tr("&Actual Size"),
             .shortcuts = {"Ctrl+1"},
             .run = [&canvas] { canvas.zoomTo(1); }},
        });

    editor.actions.add(Menu::View, {{.id = "view.commands",
                                     .text = QObject::tr("Find Co&mmand…"),
                                     .icon = "search",
                                     .shortcuts = {"Ctrl+K", "Ctrl+Shift+P"},
                                     .reach = Reach::Always,
                                     .bar = Bar::Right,
                                     .run = [&editor] { showCommandSearch(editor); }}});

    const auto isDark = [] { return currentTheme() == Theme::Dark; };
    editor.actions.add(Menu::View,
                       {
                           {.id = "view.dark",
                            .text = QObject::tr("&Dark Theme"),
                            .shortcuts = {"Ctrl+Shift+D"},
                            .reach = Reach::Always,
                            .run = [isDark] { chooseTheme(isDark() ? Theme::Light : Theme::Dark); },
                            .checked = isDark},
                       });
}

} // namespace inlay::ui
