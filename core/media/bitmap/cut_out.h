#pragma once

#include <QImage>

#include "core/media/bitmap/cut_out_options.h"
#include <optional>

namespace inlay {

/// An opaque, premultiplied photo with the plain background around its subject made transparent.
/// Nothing if it has no such background, or is transparent somewhere already.
std::optional<QImage> cutOut(const QImage& photo, const CutOutOptions& options = {.on = true});

} // namespace inlay
