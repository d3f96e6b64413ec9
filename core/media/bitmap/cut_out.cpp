#include "core/media/bitmap/cut_out.h"

#include <opencv2/imgproc.hpp>

namespace inlay {
namespace {

// Differences are in levels of the channel that differs most.
constexpr int leastTolerance = 10;
constexpr int mostNoise = 16;
/// The subject may run off the edge along the rest of the border.
constexpr double plainShareOfBorder = 0.85;
constexpr double speckShareOfArea = 2e-5;

std::vector<cv::Vec4b> borderOf(const cv::Mat4b& pixels) {
    std::vector<cv::Vec4b> border;
    for (const cv::Mat4b& side :
         {pixels.row(0), pixels.row(pixels.rows - 1), pixels.col(0), pixels.col(pixels.cols - 1)})
        border.insert(border.end(), side.begin(), side.end());
    return border;
}

template <class Measure>
int percentile(const std::vector<cv::Vec4b>& pixels, double share, const Measure& measure) {
    std::vector<int> values(pixels.size());
    std::ranges::transform(pixels, values.begin(), measure);
    const auto at = values.begin() + static_cast<std::ptrdiff_t>(share * (values.size() - 1));
    std::ranges::nth_element(values, at);
    return *at;
}

int difference(const cv::Vec4b& a, const cv::Vec4b& b) {
    return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

/// Non-zero where the subject is: all that the background does not reach from the border, less faint specks.
cv::Mat1b findSubject(const cv::Mat1b& differences, int tolerance) {
    constexpr int reached = 128;
    cv::Mat1b regions;
    cv::copyMakeBorder(differences > tolerance, regions, 1, 1, 1, 1, cv::BORDER_CONSTANT, 0);
    cv::floodFill(regions, {0, 0}, reached);
    cv::Mat1b subject = regions(cv::Rect(1, 1, differences.cols, differences.rows)) != reached;

    std::vector<std::vector<cv::Point>> pieces;
    cv::findContours(subject, pieces, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    const double speck = std::max(4.0, speckShareOfArea * differences.total());
    for (const auto& piece : pieces) {
        if (cv::contourArea(piece) > speck)
            continue;
        double strongest = 0;
        cv::minMaxLoc(differences(cv::boundingRect(piece)), nullptr, &strongest);
        if (strongest < 3 * tolerance)
            cv::fillPoly(subject, std::vector<std::vector<cv::Point>>{piece}, 0);
    }
    return subject;
}

/// A pixel on the outline is a mix of subject and background. Taking the background out leaves no halo.
cv::Vec4b unmix(const cv::Vec4b& pixel, const cv::Vec4b& background, double opacity) {
    cv::Vec4b result;
    result[3] = cv::saturate_cast<uchar>(255 * opacity);
    for (int channel = 0; channel < 3; ++channel) {
        const auto own = cv::saturate_cast<uchar>(pixel[channel] - (1 - opacity) * background[channel]);
        result[channel] = std::min(own, result[3]);
    }
    return result;
}

} // namespace

std::optional<QImage> cutOut(const QImage& photo) {
    const cv::Mat4b pixels(photo.height(), photo.width(),
                           reinterpret_cast<cv::Vec4b*>(const_cast<uchar*>(photo.constBits())),
                           photo.bytesPerLine());
    if (std::any_of(pixels.begin(), pixels.end(), [](const cv::Vec4b& pixel) { return pixel[3] != 255; }))
        return std::nullopt;

    const std::vector<cv::Vec4b> border = borderOf(pixels);
    cv::Vec4b background;
    for (int channel = 0; channel < 3; ++channel)
        background[channel] = percentile(border, 0.5, [&](const cv::Vec4b& pixel) { return pixel[channel]; });
    const auto fromBackground = [&](const cv::Vec4b& pixel) { return difference(pixel, background); };
    const int noise = percentile(border, plainShareOfBorder, fromBackground);
    if (noise > mostNoise)
        return std::nullopt;

    cv::Mat1b differences(pixels.size());
    std::transform(pixels.begin(), pixels.end(), differences.begin(), fromBackground);
    const cv::Mat1b subject = findSubject(differences, leastTolerance + 3 * noise / 2);
    if (cv::countNonZero(subject) == 0)
        return std::nullopt;

    cv::Mat1b interior;
    cv::Mat1b strongestNearby;
    cv::erode(subject, interior, cv::Mat(), {-1, -1}, 2);
    cv::dilate(differences, strongestNearby, cv::Mat(), {-1, -1}, 2);
    QImage result = photo.copy();
    for (int y = 0; y < pixels.rows; ++y) {
        auto* row = reinterpret_cast<cv::Vec4b*>(result.scanLine(y));
        for (int x = 0; x < pixels.cols; ++x) {
            if (subject(y, x) == 0)
                row[x] = {};
            else if (interior(y, x) == 0)
                row[x] =
                    unmix(row[x], background, differences(y, x) / std::max<double>(strongestNearby(y, x), 1));
        }
    }
    return result;
}

} // namespace inlay
