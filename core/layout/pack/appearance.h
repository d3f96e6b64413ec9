#pragma once

#include "core/geometry/mask.h"
#include "core/layout/pack/problem.h"

namespace inlay::pack {

/// What a picture looks like, whatever its size.
struct Appearance {
    double area = 0; ///< of its ink, in the mask's units
    double hullArea = 0;
    Hole pocket;           ///< the widest empty circle whose centre is in the hull
    double brightness = 0; ///< CIE lightness from 0 to 1, without the darkest and the lightest of its ink
    /// A share of a wheel on which red, orange, yellow, green, blue and purple lie evenly.
    double hue = missing;
    double plainness = 0; ///< from 0 to 1: how clearly it is all of that hue
    double saturation = 0;
    double contrast = 0;
    double elongation = 1;        ///< length over width
    double orientation = missing; ///< of the long axis, as a share of a half turn from level
    double solidity = 1;          ///< the share of its convex hull that it fills
    double complexity = 1;        ///< the length of its outline, over that of a disc as large
};

/// `pixels` are premultiplied ARGB, one for each cell of the mask, which must hold ink.
Appearance measure(const Mask& mask, std::span<const std::uint32_t> pixels);

} // namespace inlay::pack
