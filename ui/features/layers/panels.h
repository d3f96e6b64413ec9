#pragma once

class QString;
class QWidget;

namespace inlay::ui {

struct Editor;

/// The panes of layers, history and problems.
void addPanels(Editor& editor);

/// `body` under a heading.
QWidget* makePane(const QString& title, QWidget* body);

/// What is wrong with the document. It shows only while something is.
QWidget* makeProblemsPane(Editor& editor);

} // namespace inlay::ui
