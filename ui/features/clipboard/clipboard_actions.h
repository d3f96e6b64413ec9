#pragma once

#include <QStringList>

class QMimeData;

namespace inlay {
struct Destination;
}

namespace inlay::ui {

struct Editor;

/// Cut, copy, paste, duplicate and delete.
void addClipboardActions(Editor& editor);

/// Adds whatever was pasted or dropped: files, elements, SVG, a chart, cells, a bitmap or text.
void insertData(Editor& editor, const QMimeData& data, const Destination& destination);
/// The files on this machine that it names.
QStringList localPathsIn(const QMimeData& data);

/// Takes files, pictures and text that are dropped on the window.
void addFileDropping(Editor& editor);

} // namespace inlay::ui
