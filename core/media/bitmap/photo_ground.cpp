#include "core/media/bitmap/photo_ground.h"

#include <algorithm>

namespace inlay {
namespace {

/// The subject may run off the edge along the rest of the border.
constexpr double plainShareOfBorder = 0.85;

std::vector<cv::Point> borderOf(cv::Size size) {
    std::vector<cv::Point> border;
    for (int x = 0; x < size.width; ++x)
        border.insert(border.end(), {{x, 0}, {x, size.height - 1}});
    for (int y = 0; y < size.height; ++y)
        border.insert(border.end(), {{0, y}, {size.width - 1, y}});
    return border;
}

template <class Measure>
int percentile(const std::vector<cv::Point>& points, double share, const Measure& measure) {
    std::vector<int> values(points.size());
    std::ranges::transform(points, values.begin(), measure);
    const auto at = values.begin() + static_cast<std::ptrdiff_t>(share * (values.size() - 1));
    std::ranges::nth_element(values, at);
    return *at;
}

} // namespace

PhotoGround::PhotoGround(const cv::Mat4b& pixels, bool mayBeUneven) : size_(pixels.size()) {
    constexpr int rounds = 4;
    constexpr int evenNoise = 2;
    const std::vector<cv::Point> border = borderOf(size_);
    for (int channel = 0; channel < 3; ++channel)
        color_[channel] = percentile(border, 0.5, [&](cv::Point point) { return pixels(point)[channel]; });
    const auto misfit = [&](cv::Point point) { return difference(pixels(point), at(point.x, point.y)); };
    noise_ = percentile(border, plainShareOfBorder, misfit);
    // Each round leaves out what fitted worst, which is where the subject touches the border.
    for (int round = 0; mayBeUneven && round < rounds && noise_ > evenNoise; ++round) {
        std::vector<cv::Point> plain = border;
        std::erase_if(plain, [&](cv::Point point) { return misfit(point) > noise_; });
        fit(pixels, plain);
        noise_ = percentile(border, plainShareOfBorder, misfit);
    }
}

PhotoGround::Terms PhotoGround::termsAt(cv::Point point) const {
    const double x = 2.0 * point.x / size_.width - 1;
    const double y = 2.0 * point.y / size_.height - 1;
    return {1, x, y, x * x, x * y, y * y};
}

void PhotoGround::fit(const cv::Mat4b& pixels, const std::vector<cv::Point>& points) {
    cv::Matx<double, termCount, termCount> normal;
    cv::Matx<double, termCount, 3> sums;
    for (const cv::Point point : points) {
        const Terms terms = termsAt(point);
        const cv::Vec4b& pixel = pixels(point);
        normal += terms * terms.t();
        sums += terms * cv::Matx13d(pixel[0], pixel[1], pixel[2]);
    }
    surface_ = normal.solve(sums, cv::DECOMP_SVD).t();
}

cv::Vec4b PhotoGround::at(int x, int y) const {
    if (!surface_)
        return color_;
    const cv::Vec3b color = cv::Vec3d(*surface_ * termsAt({x, y}));
    return {color[0], color[1], color[2], 0};
}

} // namespace inlay
