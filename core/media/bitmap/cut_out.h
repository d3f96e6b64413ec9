#pragma once

#include <QImage>

#include <optional>

namespace inlay {

/// An opaque, premultiplied photo with the plain background around its subject made transparent.
/// Nothing if it has no such background, or is transparent somewhere already.
std::optional<QImage> cutOut(const QImage& photo);

} // namespace inlay
