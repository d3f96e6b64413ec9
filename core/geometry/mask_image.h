#pragma once

#include "core/geometry/mask.h"

#include <opencv2/imgproc.hpp>

namespace inlay {

/// The mask's own cells as an OpenCV image. OpenCV has no read-only view, so write only to a mask that you
/// own.
inline cv::Mat imageOf(const Mask& mask) {
    return {mask.rows(), mask.columns(), CV_8U, const_cast<std::uint8_t*>(mask.data())};
}

} // namespace inlay
