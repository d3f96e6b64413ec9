#pragma once

#include "core/media/bitmap/cut_out_options.h"
#include "core/media/bitmap/photo_ground.h"

namespace inlay {

/// Non-zero where the subject is: all that the ground does not reach from the border, less faint specks, and
/// then as the strokes say.
cv::Mat1b findSubject(const cv::Mat4b& pixels, const PhotoGround& ground, int tolerance,
                      const CutOutOptions& options);

} // namespace inlay
