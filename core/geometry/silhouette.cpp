#include "core/geometry/silhouette.h"

#include "core/geometry/mask_image.h"

namespace inlay {

Silhouette::Silhouette(const Mask& mask, double reach) : pitch_(mask.pitch()), field_(mask, reach) {
    const cv::Mat image = imageOf(mask);
    const cv::Moments moments = cv::moments(image, true);
    area_ = moments.m00 * pitch_ * pitch_;
    centre_ = mask.centreOf(moments.m10 / moments.m00, moments.m01 / moments.m00);

    const cv::Rect cells = cv::boundingRect(image);
    bounds_ = intersected(mask.window(), Box::between(mask.centreOf(cells.x - 0.5, cells.y - 0.5),
                                                      mask.centreOf(cells.br().x - 0.5, cells.br().y - 0.5)));
    traceOutline(mask);
    encircle(0, static_cast<std::uint32_t>(outline_.size()));
}

void Silhouette::traceOutline(const Mask& mask) {
    constexpr double polygonError = 0.8; // cells
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(imageOf(mask), contours, cv::RETR_LIST, cv::CHAIN_APPROX_NONE);
    std::vector<cv::Point> corners;
    for (const auto& contour : contours) {
        for (const cv::Point& cell : contour)
            outline_.push_back(mask.centreOf(cell.x, cell.y));
        cv::approxPolyDP(contour, corners, polygonError, true);
        auto& polygon = polygons_.emplace_back();
        for (const cv::Point& cell : corners)
            polygon.push_back(mask.centreOf(cell.x, cell.y));
    }
}

void Silhouette::encircle(std::uint32_t first, std::uint32_t count) {
    constexpr std::uint32_t longestRun = 10;
    const auto points = outline().subspan(first, count);
    const auto [left, right] = std::ranges::minmax(points, {}, &Vec2::x);
    const auto [top, bottom] = std::ranges::minmax(points, {}, &Vec2::y);
    const Box box = Box::between({left.x, top.y}, {right.x, bottom.y});

    const std::size_t index = circles_.size();
    circles_.push_back({box.centre(), length({box.w, box.h}) / 2, first, count, 0});
    if (count > longestRun) {
        encircle(first, count / 2);
        encircle(first + count / 2, count - count / 2);
    }
    circles_[index].next = static_cast<std::uint32_t>(circles_.size());
}

} // namespace inlay
