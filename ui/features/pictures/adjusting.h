#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Makes `change` to a picture's crop or flips. Its callouts keep to the spots that they point at.
void adjustPicture(Node& root, const QString& id, const std::function<void(Node&)>& change);

/// Links another file, and drops what belonged to the old one and would hide the new.
void replaceSource(Properties& leaf, const QString& link);

/// Cropping, flipping, tinting and replacing.
void addAdjusting(Editor& editor);

} // namespace inlay::ui
