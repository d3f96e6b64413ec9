#include "ui/features/shapes/shapes.h"

#include "ui/features/shapes/draw_tool.h"
#include "ui/features/shapes/line_ends.h"
#include "ui/features/shapes/look_sections.h"
#include "ui/features/shapes/surface_edits.h"
#include "ui/shell/toggle.h"

namespace inlay::ui {

void addShapes(Editor& editor) {
    Session& session = editor.session;
    editor.canvas.addTool(makeLineEndTool(editor.canvas));
    editor.canvas.addTool(makeDrawTool(editor.canvas));
    const auto drawAction = [&editor](ShapeKind kind, const QString& text, const char* icon,
                                      const char* key) {
        return modeToggle({.id = "insert." + drawingMode(kind),
                           .text = text,
                           .icon = icon,
                           .shortcuts = {key},
                           .bar = Bar::Left,
                           .listedUnder = QObject::tr("Draw a shape")},
                          editor.canvas, drawingMode(kind));
    };
    editor.actions.add(Menu::Insert,
                       {drawAction(ShapeKind::Rectangle, QObject::tr("Recta&ngle"), "shape", "M"),
                        drawAction(ShapeKind::Ellipse, QObject::tr("&Ellipse"), "ellipse", "O"),
                        drawAction(ShapeKind::Line, QObject::tr("&Line"), "line", "L"),
                        drawAction(ShapeKind::Arrow, QObject::tr("&Arrow"), "arrow", "A")});
    editor.actions.add(Menu::Arrange, {{.id = "arrange.panel",
                                        .text = QObject::tr("Put on a &Panel"),
                                        .shortcuts = {"Ctrl+Alt+G"},
                                        .run = [&session] { putOnPanel(session); },
                                        .enabled = [&session] { return !session.selection().isEmpty(); }}});
    editor.sections.add(SectionRank::Content, {shapeSection(), lineSection()});
    editor.sections.add(SectionRank::Look, {panelSection(), blendingSection()});
}

} // namespace inlay::ui
