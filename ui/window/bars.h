#pragma once

class QMenuBar;
class QStatusBar;
class QWidget;

// The window's bars. Make them once all actions are registered.

namespace inlay::ui {

class ActionRegistry;
struct Editor;

QMenuBar* makeMenuBar(Editor& editor);
QWidget* makeToolbar(Editor& editor);
QWidget* makeStatusButtons(const ActionRegistry& actions);
QStatusBar* makeStatusBar(Editor& editor);

} // namespace inlay::ui
