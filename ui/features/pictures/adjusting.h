#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Makes `change` to a picture's crop or flips. Its callouts keep to the spots that they point at.
void adjustPicture(Node& root, const QString& id, const std::function<void(Node&)>& change);

/// Cropping, flipping, tinting and replacing.
void addAdjusting(Editor& editor);

} // namespace inlay::ui
