#pragma once

#include <QImage>

#include <opencv2/core.hpp>

namespace inlay {

/// The opacity of a premultiplied image.
cv::Mat1b alphaOf(const QImage& image);

struct Islands {
    cv::Mat1i labels; ///< from 1
    int count = 0;
};

/// Joins ink that lies within `gap` cells. Cells far from any ink are 0.
Islands findTouching(const cv::Mat1b& ink, double gap);

/// The same, as a designer would cut them out: with whatever a shape encloses, and the specks around it.
/// Every cell belongs to the nearest shape, so that nothing faint is lost.
Islands findShapes(const cv::Mat1b& ink, double gap);

/// For each label, the rectangle around its non-zero cells of `ink`.
std::vector<cv::Rect> boundsOf(const Islands& islands, const cv::Mat1b& ink);

} // namespace inlay
