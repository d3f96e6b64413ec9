#pragma once

#include <QString>

class QTextDocument;

namespace inlay::ui {

/// Has the field that is being typed in hand over its text, as if it had been left. Shortcuts and most
/// buttons do not move the focus.
void commitTyping();

/// Unlike plain text, it keeps no-break spaces.
QString typedText(const QTextDocument& document);

} // namespace inlay::ui
