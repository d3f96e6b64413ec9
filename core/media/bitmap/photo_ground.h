#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <vector>

namespace inlay {

/// In levels of the channel that differs most.
inline int difference(const cv::Vec4b& a, const cv::Vec4b& b) {
    return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

/// What a photo's background would look like without the subject, going by the photo's border.
class PhotoGround {
public:
    /// It is of one colour, unless it `mayBeUneven`: then it is a quadratic surface, as light falls off.
    PhotoGround(const cv::Mat4b& pixels, bool mayBeUneven);

    cv::Vec4b at(int x, int y) const;
    /// How far most of the border differs from it.
    int noise() const { return noise_; }

private:
    static constexpr int termCount = 6;
    using Terms = cv::Vec<double, termCount>;

    Terms termsAt(cv::Point point) const;
    void fit(const cv::Mat4b& pixels, const std::vector<cv::Point>& points);

    cv::Size size_;
    cv::Vec4b color_;
    std::optional<cv::Matx<double, 3, termCount>> surface_;
    int noise_ = 0;
};

} // namespace inlay
