#include "core/import/split/islands.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace inlay {
namespace {

/// A speck is this much smaller than a typical shape, and at most this many gaps from a shape.
constexpr int speckRatio = 50;
constexpr double speckReach = 5;

cv::Mat1f distanceTo(const cv::Mat1b& ink) {
    cv::Mat1f distances;
    cv::distanceTransform(ink == 0, distances, cv::DIST_L2, cv::DIST_MASK_5);
    return distances;
}

cv::Mat1b grownBy(const cv::Mat1b& ink, double reach) {
    return distanceTo(ink) <= reach;
}

/// A frame around the whole sheet encloses everything, and is left open.
cv::Mat1b withHolesFilled(const cv::Mat1b& land) {
    std::vector<std::vector<cv::Point>> coasts;
    cv::findContours(land, coasts, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    std::erase_if(coasts, [&](const auto& coast) { return cv::contourArea(coast) > 0.5 * land.total(); });
    cv::Mat1b filled = land.clone();
    cv::drawContours(filled, coasts, -1, 255, cv::FILLED);
    return filled;
}

/// The area of the island that the middle cell of all land belongs to.
int typicalArea(std::vector<int> areas) {
    std::ranges::sort(areas);
    std::int64_t rest = std::accumulate(areas.begin(), areas.end(), std::int64_t{0}) / 2;
    return *std::ranges::find_if(areas, [&](int area) { return (rest -= area) <= 0; });
}

cv::Mat1b withoutSpecks(const cv::Mat1b& land, double reach) {
    cv::Mat1i labels;
    std::vector<int> areas(cv::connectedComponents(land, labels));
    for (const int label : labels)
        areas[label] += label > 0 ? 1 : 0;
    const int least = typicalArea(areas) / speckRatio;
    cv::Mat1b large(land.size());
    std::transform(labels.begin(), labels.end(), large.begin(),
                   [&](int label) { return label > 0 && areas[label] >= least ? 255 : 0; });

    const cv::Mat1b nearby = grownBy(large, reach);
    std::vector<bool> isSpeck(areas.size());
    auto near = nearby.begin();
    for (const int label : labels) {
        if (*near++ != 0 && areas[label] < least)
            isSpeck[label] = true;
    }
    std::transform(labels.begin(), labels.end(), large.begin(),
                   [&](int label) { return label > 0 && !isSpeck[label] ? 255 : 0; });
    return large;
}

} // namespace

cv::Mat1b alphaOf(const QImage& image) {
    cv::Mat1b alpha;
    cv::extractChannel(cv::Mat(image.height(), image.width(), CV_8UC4, const_cast<uchar*>(image.constBits()),
                               image.bytesPerLine()),
                       alpha, QSysInfo::ByteOrder == QSysInfo::LittleEndian ? 3 : 0);
    return alpha;
}

Islands findTouching(const cv::Mat1b& ink, double gap) {
    Islands islands;
    islands.count = cv::connectedComponents(grownBy(ink, gap / 2), islands.labels) - 1;
    return islands;
}

Islands findShapes(const cv::Mat1b& ink, double gap) {
    if (cv::countNonZero(ink) == 0)
        return {cv::Mat1i(ink.size(), 0), 0};
    const cv::Mat1b land = withoutSpecks(withHolesFilled(grownBy(ink, gap / 2)), speckReach * gap);
    Islands islands;
    cv::Mat1f distances;
    cv::distanceTransform(land == 0, distances, islands.labels, cv::DIST_L2, cv::DIST_MASK_5);
    islands.count = *std::max_element(islands.labels.begin(), islands.labels.end());
    return islands;
}

std::vector<cv::Rect> boundsOf(const Islands& islands, const cv::Mat1b& ink) {
    std::vector<cv::Rect> bounds(islands.count + 1);
    for (int y = 0; y < ink.rows; ++y) {
        for (int x = 0; x < ink.cols; ++x) {
            if (ink(y, x) != 0)
                bounds[islands.labels(y, x)] |= cv::Rect(x, y, 1, 1);
        }
    }
    return bounds;
}

} // namespace inlay
