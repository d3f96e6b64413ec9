#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

inline constexpr auto cropMode = "crop";

/// Keeps that part of the picture's file, in shares. In a frame, what is kept stays where it is. It is one
/// step to undo.
void cropPicture(Session& session, const QString& id, const Box& crop);

/// In that mode, it shows the whole of the selected picture, and lets the part that is kept be resized and
/// moved. A double click on a picture starts it.
std::unique_ptr<Tool> makeCropTool(Editor& editor);

} // namespace inlay::ui
