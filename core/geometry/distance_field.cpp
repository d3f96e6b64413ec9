#include "core/geometry/distance_field.h"

#include "core/geometry/mask_image.h"

namespace inlay {

DistanceField::DistanceField(const Mask& mask, double reach)
    : pitch_(mask.pitch()), perPitch_(1 / mask.pitch()) {
    const int padding = static_cast<int>(std::ceil(reach / pitch_)) + 2;
    cv::Mat ink;
    cv::copyMakeBorder(imageOf(mask), ink, padding, padding, padding, padding, cv::BORDER_CONSTANT, 0);
    cv::Mat outside;
    cv::Mat inside(ink.size(), CV_32F, 0.0);
    const cv::Rect rimmed(padding - 1, padding - 1, mask.columns() + 2, mask.rows() + 2);
    cv::distanceTransform(ink == 0, outside, cv::DIST_L2, cv::DIST_MASK_PRECISE);
    cv::distanceTransform(ink(rimmed), inside(rimmed), cv::DIST_L2, cv::DIST_MASK_PRECISE);

    // The transforms measure between cell centres, and the edge lies half a cell nearer.
    values_.resize(ink.total());
    std::transform(
        outside.ptr<float>(), outside.ptr<float>() + ink.total(), inside.ptr<float>(), values_.begin(),
        [&](float out, float in) { return static_cast<float>((out > 0 ? out - 0.5 : 0.5 - in) * pitch_); });

    constexpr double justShort = 1 + 1e-6;
    border_ = (padding - 1) * pitch_;
    columns_ = ink.cols;
    origin_ = mask.centreOf(-padding, -padding);
    last_ = {ink.cols - justShort, ink.rows - justShort};
}

Vec2 DistanceField::normalAt(Vec2 point) const {
    const Vec2 across{pitch_, 0};
    const Vec2 down{0, pitch_};
    const Vec2 slope{at(point + across) - at(point - across), at(point + down) - at(point - down)};
    const double steepness = length(slope);
    return steepness > 0 ? slope / steepness : Vec2{};
}

// All ink lies at least `border_` behind the border, so the law of cosines bounds the distance from below.
double DistanceField::beyond(double atBorder, Vec2 excess) const {
    return std::sqrt(atBorder * atBorder + dot(excess, excess) +
                     2 * border_ * (std::abs(excess.x) + std::abs(excess.y)));
}

} // namespace inlay
