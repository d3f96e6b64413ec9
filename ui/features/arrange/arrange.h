#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Moving things by hand, and the free, grid and content layouts.
void addArrange(Editor& editor);

// Its parts.
void addArrangeActions(Editor& editor);
void addAlignActions(Editor& editor);
void addLayoutActions(Editor& editor);
Section contentSection();
Section freeSection();
Section gridSection();
Section alignmentSection();
Section placementSection();
Section elementWishesSection();
Section inkSection();
Section anchorSection();
Section identitySection();

} // namespace inlay::ui
