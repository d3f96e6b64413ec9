#pragma once

#include <QString>

class QObject;
class QTextDocument;

namespace inlay::ui {

/// Has the field that is being typed in hand over its text, as if it had been left. Shortcuts and most
/// buttons do not move the focus.
void commitTyping();

/// Settles who gets a key that is also a shortcut. Escape in an open list only closes it. A one-line field
/// keeps undo and redo only while it holds typing that has not been entered, and never keeps Ctrl+E.
void guardShortcuts(QObject& application);

/// Unlike plain text, it keeps no-break spaces and line separators.
QString typedText(const QTextDocument& document);

} // namespace inlay::ui
