#include "core/media/bitmap/cut_out.h"

#include "core/media/bitmap/photo_subject.h"
#include <opencv2/imgproc.hpp>

namespace inlay {
namespace {

// Differences are in levels of the channel that differs most.
constexpr int leastTolerance = 10;
constexpr int mostNoise = 16;
/// The pixels this near the outline are mixed with the background.
constexpr int rimWidth = 2;

cv::Rect around(cv::Point point, int reach, const cv::Mat& image) {
    return cv::Rect(point.x - reach, point.y - reach, 2 * reach + 1, 2 * reach + 1) &
           cv::Rect({}, image.size());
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

/// Against the most that any pixel near it differs from the background. A part that was kept by a stroke may
/// not differ at all.
double opacityAt(const cv::Mat4b& pixels, cv::Point point, const cv::Vec4b& background, int tolerance) {
    int strongest = 0;
    for (const cv::Vec4b& pixel : pixels(around(point, rimWidth, pixels)))
        strongest = std::max(strongest, difference(pixel, background));
    return strongest <= tolerance ? 1 : double(difference(pixels(point), background)) / strongest;
}

} // namespace

std::optional<QImage> cutOut(const QImage& photo, const CutOutOptions& options) {
    const cv::Mat4b pixels(photo.height(), photo.width(),
                           reinterpret_cast<cv::Vec4b*>(const_cast<uchar*>(photo.constBits())),
                           photo.bytesPerLine());
    if (!options.on ||
        std::any_of(pixels.begin(), pixels.end(), [](const cv::Vec4b& pixel) { return pixel[3] != 255; }))
        return std::nullopt;
    const PhotoGround ground(pixels, options.shadows);
    if (ground.noise() > mostNoise && !options.insists())
        return std::nullopt;
    const int tolerance =
        options.tolerance.value_or(leastTolerance + 3 * std::min(ground.noise(), mostNoise) / 2);
    const cv::Mat1b subject = findSubject(pixels, ground, tolerance, options);
    if (cv::countNonZero(subject) == 0)
        return std::nullopt;

    cv::Mat1b interior;
    cv::erode(subject, interior, cv::Mat(), {-1, -1}, rimWidth);
    // Beside a shadow, it is the shadow that the outline is mixed with.
    const auto backgroundAt = [&](cv::Point point) {
        const cv::Rect near = around(point, 2 * rimWidth, pixels);
        return options.shadows ? cv::Vec4b(cv::mean(pixels(near), subject(near) == 0))
                               : ground.at(point.x, point.y);
    };
    QImage result = photo.copy();
    for (int y = 0; y < pixels.rows; ++y) {
        auto* row = reinterpret_cast<cv::Vec4b*>(result.scanLine(y));
        for (int x = 0; x < pixels.cols; ++x) {
            if (subject(y, x) == 0) {
                row[x] = {};
            } else if (interior(y, x) == 0) {
                const cv::Vec4b background = backgroundAt({x, y});
                row[x] = unmix(row[x], background, opacityAt(pixels, {x, y}, background, tolerance));
            }
        }
    }
    return result;
}

} // namespace inlay
