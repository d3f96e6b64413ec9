#include "core/media/bitmap/photo_subject.h"

#include <opencv2/imgproc.hpp>

namespace inlay {
namespace {

/// Shadows are judged at about this size, where grain has averaged out.
constexpr double judgedSide = 1000;

int longSideOf(const cv::Mat& image) {
    return std::max(image.cols, image.rows);
}

/// The part of `open` that is connected to the border.
cv::Mat1b reachedFromBorder(const cv::Mat1b& open) {
    constexpr int reached = 128;
    cv::Mat1b regions;
    cv::copyMakeBorder(open, regions, 1, 1, 1, 1, cv::BORDER_CONSTANT, UCHAR_MAX);
    cv::floodFill(regions, {0, 0}, reached);
    return regions(cv::Rect(1, 1, open.cols, open.rows)) == reached;
}

/// The ground's own colour, in less light. A deeper shadow may take on more of a tint.
bool isShaded(const cv::Vec4b& pixel, const cv::Vec4b& ground) {
    constexpr double deepest = 0.35;
    constexpr double lightest = 1.04;
    const auto share = [&](int channel) { return (pixel[channel] + 1.0) / (ground[channel] + 1); };
    const auto [least, most] = std::minmax({share(0), share(1), share(2)});
    return least > deepest && most < lightest && most - least < 0.04 + 0.15 * (1 - most);
}

/// Where the picture changes no faster than a soft shadow does.
cv::Mat1b smoothPartsOf(const cv::Mat4b& pixels) {
    constexpr double steepest = 3; // levels for each pixel
    constexpr double mostSteepening = 2.5;
    const double scale = judgedSide / longSideOf(pixels);
    const cv::Size judged(std::max(1, cvRound(pixels.cols * std::min(scale, 1.0))),
                          std::max(1, cvRound(pixels.rows * std::min(scale, 1.0))));
    cv::Mat1b grey;
    cv::cvtColor(pixels, grey, cv::COLOR_BGRA2GRAY);
    cv::resize(grey, grey, judged, 0, 0, cv::INTER_AREA);
    cv::Mat1f blurred, across, down, slope;
    grey.convertTo(blurred, CV_32F);
    cv::GaussianBlur(blurred, blurred, {}, 1);
    cv::Sobel(blurred, across, CV_32F, 1, 0, 3, 1.0 / 8);
    cv::Sobel(blurred, down, CV_32F, 0, 1, 3, 1.0 / 8);
    cv::magnitude(across, down, slope);
    cv::Mat1b smooth = slope < steepest * std::clamp(scale, 1.0, mostSteepening);
    cv::resize(smooth, smooth, pixels.size(), 0, 0, cv::INTER_NEAREST);
    return smooth;
}

/// Adds the soft shadows that touch the background to it. The subject's edge stops them.
void addShadows(cv::Mat1b& background, const cv::Mat1b& plain, const cv::Mat4b& pixels,
                const PhotoGround& ground) {
    constexpr double edgeWidth = 3; // pixels, as judged
    cv::Mat1b shaded(pixels.size());
    for (int y = 0; y < pixels.rows; ++y)
        for (int x = 0; x < pixels.cols; ++x)
            shaded(y, x) = plain(y, x) == 0 && isShaded(pixels(y, x), ground.at(x, y)) ? UCHAR_MAX : 0;
    const cv::Mat1b smooth = smoothPartsOf(pixels);
    background |= reachedFromBorder(background | ((plain | shaded) & smooth));
    // The edge's slope reaches a little way into the shadow, which would stay as a grey rim.
    cv::Mat1b shadows = background & shaded & smooth;
    for (int step = 0; step < edgeWidth * std::max(1.0, longSideOf(pixels) / judgedSide); ++step) {
        cv::dilate(shadows, shadows, cv::Mat());
        shadows &= shaded;
    }
    background |= shadows;
}

/// Each of the mask's pieces, by its outline.
std::vector<std::vector<cv::Point>> piecesOf(const cv::Mat1b& mask) {
    std::vector<std::vector<cv::Point>> pieces;
    cv::findContours(mask, pieces, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    return pieces;
}

/// A glint has the background's colour too, and is small.
void openHoles(cv::Mat1b& subject, const cv::Mat1b& plain) {
    constexpr double glintShare = 4e-4; // of the photo's area
    cv::Mat1i labels, stats;
    cv::Mat1d centres;
    cv::connectedComponentsWithStats(plain & subject, labels, stats, centres, 4);
    for (int y = 0; y < subject.rows; ++y) {
        for (int x = 0; x < subject.cols; ++x) {
            if (const int label = labels(y, x);
                label > 0 && stats(label, cv::CC_STAT_AREA) > glintShare * subject.total())
                subject(y, x) = 0;
        }
    }
}

void removeSpecks(cv::Mat1b& subject, const cv::Mat1b& differences, int tolerance, double shareOfArea) {
    const double speck = std::max(4.0, shareOfArea * differences.total());
    for (const std::vector<cv::Point>& piece : piecesOf(subject)) {
        if (cv::contourArea(piece) > speck)
            continue;
        double strongest = 0;
        cv::minMaxLoc(differences(cv::boundingRect(piece)), nullptr, &strongest);
        if (strongest < 3 * tolerance)
            cv::fillPoly(subject, std::vector<std::vector<cv::Point>>{piece}, 0);
    }
}

/// The corners of a part that was brushed away. What touches the border of `part` belongs to something
/// larger.
void removeCrumbs(cv::Mat1b& part, int side) {
    const cv::Rect inner(1, 1, part.cols - 2, part.rows - 2);
    for (const std::vector<cv::Point>& piece : piecesOf(part)) {
        const cv::Rect box = cv::boundingRect(piece);
        if ((box & inner) == box && cv::contourArea(piece) < side * side)
            cv::fillPoly(part, std::vector<std::vector<cv::Point>>{piece}, 0);
    }
}

/// What lies under the brush changes sides, and so does what lies near it, up to the nearest edge.
void applyStroke(cv::Mat1b& subject, const cv::Mat4b& pixels, const CutOutStroke& stroke) {
    constexpr int reachInBrushes = 4;
    enum : int { Unknown, Brushed, Other };
    if (stroke.points.empty())
        return;
    const int width = std::max(1, cvRound(cutOutBrushShare * longSideOf(pixels)));
    std::vector<cv::Point> path;
    for (const Vec2 point : stroke.points)
        path.emplace_back(cvRound(point.x * (pixels.cols - 1)), cvRound(point.y * (pixels.rows - 1)));
    path.push_back(path.back());
    const int reach = reachInBrushes * width;
    const cv::Rect window =
        (cv::boundingRect(path) - cv::Point(reach, reach) + cv::Size(2 * reach, 2 * reach)) &
        cv::Rect({}, pixels.size());
    for (cv::Point& point : path)
        point -= window.tl();

    const int side = stroke.keeps ? UCHAR_MAX : 0;
    cv::Mat1i markers(window.size(), Other);
    cv::polylines(markers, path, false, Unknown, reach);
    cv::polylines(markers, path, false, Brushed, width);
    cv::Mat1b taken = markers == Brushed;
    cv::Mat3b colors;
    cv::cvtColor(pixels(window), colors, cv::COLOR_BGRA2BGR);
    cv::watershed(colors, markers);
    taken |= markers == Brushed;
    cv::Mat1b part = subject(window);
    part.setTo(side, taken);
    if (!stroke.keeps)
        removeCrumbs(part, width);
}

} // namespace

cv::Mat1b findSubject(const cv::Mat4b& pixels, const PhotoGround& ground, int tolerance,
                      const CutOutOptions& options) {
    constexpr double speckShare = 2e-5;
    constexpr double debrisShare = 5e-4;
    cv::Mat1b differences(pixels.size());
    for (int y = 0; y < pixels.rows; ++y)
        for (int x = 0; x < pixels.cols; ++x)
            differences(y, x) = difference(pixels(y, x), ground.at(x, y));
    const cv::Mat1b plain = differences <= tolerance;
    cv::Mat1b background = reachedFromBorder(plain);
    if (options.shadows)
        addShadows(background, plain, pixels, ground);
    cv::Mat1b subject = ~background;
    if (options.holes)
        openHoles(subject, plain);
    removeSpecks(subject, differences, options.shadows ? 2 * tolerance : tolerance,
                 options.shadows ? debrisShare : speckShare);
    for (const CutOutStroke& stroke : options.strokes)
        applyStroke(subject, pixels, stroke);
    return subject;
}

} // namespace inlay
