#include "core/geometry/mask.h"

#include "core/geometry/mask_image.h"

namespace inlay {
namespace {

int cellsAlong(double length, double pitch) {
    constexpr double roundingError = 1e-6;
    return std::max(1, static_cast<int>(std::ceil(length / pitch - roundingError)));
}

std::vector<std::vector<cv::Point>> outerContours(const cv::Mat& image) {
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(image, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    return contours;
}

} // namespace

Mask::Mask(const Box& window, double pitch)
    : window_(window), pitch_(pitch), columns_(cellsAlong(window.w, pitch)),
      rows_(cellsAlong(window.h, pitch)), cells_(static_cast<std::size_t>(columns_) * rows_) {}

bool Mask::blank() const {
    return cv::countNonZero(imageOf(*this)) == 0;
}

void Mask::fillHoles() {
    cv::Mat image = imageOf(*this);
    cv::drawContours(image, outerContours(image), -1, 1, cv::FILLED);
}

void Mask::fillHull() {
    cv::Mat image = imageOf(*this);
    std::vector<cv::Point> corners;
    for (const auto& contour : outerContours(image))
        corners.insert(corners.end(), contour.begin(), contour.end());
    if (corners.empty())
        return;
    std::vector<cv::Point> hull;
    cv::convexHull(corners, hull);
    cv::fillConvexPoly(image, hull, 1);
}

void Mask::fillBox() {
    const cv::Mat image = imageOf(*this);
    image(cv::boundingRect(image)).setTo(1);
}

void Mask::harden(Side side) {
    if (blank())
        return;
    const cv::Mat image = imageOf(*this);
    const cv::Mat ink = image(cv::boundingRect(image));
    const bool upright = side == Side::Left || side == Side::Right;
    const bool atStart = side == Side::Left || side == Side::Top;
    const int count = upright ? ink.cols : ink.rows;
    const auto lineAt = [&](int depth) {
        const int index = atStart ? depth : count - 1 - depth;
        return upright ? ink.col(index) : ink.row(index);
    };
    for (int depth = count - 1; depth > 0; --depth)
        lineAt(depth - 1).setTo(1, lineAt(depth));
    lineAt(0).setTo(1);
}

} // namespace inlay
