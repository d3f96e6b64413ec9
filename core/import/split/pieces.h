#pragma once

#include "core/import/split/split.h"

// What splitPicture is made of.

namespace inlay {

/// Islands are looked for on a grid with this many cells along the picture's longer side, at most.
inline constexpr int splitGridSide = 2000;

/// In CSS pixels.
double gapFor(Size picture, const SplitOptions& options);

/// Throws InputError past the limit.
void checkPieceCount(std::size_t count, const QString& path);

SplitPicture splitSvg(const SourceFile& file, Sources& sources, const SplitOptions& options);
SplitPicture splitBitmap(const SourceFile& file, const SplitOptions& options);

} // namespace inlay
