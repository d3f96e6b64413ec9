#pragma once

class QPoint;

namespace inlay::ui {

struct Editor;

/// Offers the commands that suit the selection, at that point of the screen.
void showContextMenu(Editor& editor, const QPoint& position);

} // namespace inlay::ui
