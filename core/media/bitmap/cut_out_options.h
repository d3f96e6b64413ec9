#pragma once

#include "core/document/fields/cut_out.h"
#include "core/document/properties.h"

namespace inlay {

/// The diameter of a stroke, as a share of the photo's longer side.
inline constexpr double cutOutBrushShare = 0.025;

/// The fields of fields/cut_out.h.
struct CutOutOptions {
    bool on = false;
    std::optional<int> tolerance;
    bool holes = false;
    bool shadows = false;
    std::vector<CutOutStroke> strokes;

    /// Whether the designer has worked on the cut, and so wants one even where the border is not plain.
    bool insists() const { return tolerance || !strokes.empty(); }
};

CutOutOptions cutOutOptionsOf(const Properties& picture);
/// Equal for equal options.
QByteArray cacheKey(const CutOutOptions& options);

/// For a picture that joins a plate, where a JPEG is most likely a photo of one thing on a sheet.
void allowForShadows(Properties& picture);

} // namespace inlay
