#pragma once

#include "core/compose/content/rough_page.h"
#include "core/layout/fill/solver.h"

// What a fill keeps in its result's notes, to go on from after an edit.

namespace inlay {

/// Whether the notes are a fill's.
bool areFillNotes(const QJsonObject& notes);

/// Parts are named by their ids, so that a choice outlives a change to the rest of the tree.
void writeChoice(QJsonObject& notes, const RoughPage& page, const fill::Choice& choice);
fill::Start readStart(const QJsonObject& notes, const RoughPage& page);

/// The sizes that elements are drawn at, where those are not yet the sizes of their poses.
void writeDrawnSize(QJsonObject& notes, const QString& id, Size size);
std::optional<Size> readDrawnSize(const QJsonObject& notes, const QString& id);

} // namespace inlay
