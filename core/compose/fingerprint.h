#pragma once

#include "core/media/sources.h"

namespace inlay {

/// LayoutResult::inputs for a group of that size whose subtree was loaded through `sources`.
/// It depends on neither the machine nor where the files lie. Saved documents hold it, so it must not change
/// between releases.
QString fingerprint(const Node& group, Size size, const Sources& sources);

/// Without its suffix, which covers the substitute fonts and which file holds which content.
QString stemOf(const QString& fingerprint);

/// Whether a saved fingerprint, which may be only a stem, is of those inputs.
bool stillHolds(const QString& saved, const QString& inputs);

} // namespace inlay
