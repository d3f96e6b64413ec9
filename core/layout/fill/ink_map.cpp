#include "core/layout/fill/ink_map.h"

#include "core/geometry/mask_image.h"

namespace inlay::fill {
namespace {

constexpr int stripCount = 16;
/// Rounded corners still count as a rectangle.
constexpr double rectangleCoverage = 0.96;

} // namespace

InkMap::InkMap(const Mask& mask) {
    const cv::Rect cells = cv::boundingRect(imageOf(mask));
    bounds_ = intersected(mask.window(), Box::between(mask.centreOf(cells.x - 0.5, cells.y - 0.5),
                                                      mask.centreOf(cells.br().x - 0.5, cells.br().y - 0.5)));
    columns_ = cells.width;
    rows_ = cells.height;
    sums_.resize(static_cast<std::size_t>(columns_ + 1) * (rows_ + 1));
    cv::Mat sums(rows_ + 1, columns_ + 1, CV_32S, sums_.data());
    cv::integral(imageOf(mask)(cells), sums, CV_32S);
    rectangular_ = sums_.back() >= rectangleCoverage * cells.area();
    if (rectangular_)
        strips_ = {{0, 0, 1, 1}};
    else
        cutStrips();
}

int InkMap::countIn(int left, int top, int right, int bottom) const {
    const int* above = &sums_[top * (columns_ + 1)];
    const int* below = &sums_[bottom * (columns_ + 1)];
    return below[right] - below[left] - above[right] + above[left];
}

void InkMap::cutStrips() {
    const int count = std::min(stripCount, rows_);
    for (int strip = 0; strip < count; ++strip) {
        const int top = rows_ * strip / count;
        const int bottom = rows_ * (strip + 1) / count;
        // Only a wide opening splits a strip, so that there are few boxes.
        const int widestBridged = columns_ / 6;
        int first = -1;
        int last = -1;
        const auto addRun = [&] {
            if (first >= 0)
                strips_.push_back(Box::between({1.0 * first / columns_, 1.0 * top / rows_},
                                               {(last + 1.0) / columns_, 1.0 * bottom / rows_}));
        };
        for (int column = 0; column < columns_; ++column) {
            if (countIn(column, top, column + 1, bottom) == 0)
                continue;
            if (first < 0 || column - last > widestBridged + 1) {
                addRun();
                first = column;
            }
            last = column;
        }
        addRun();
    }
}

bool InkMap::touches(const Box& place, const Box& box) const {
    if (!place.intersects(box))
        return false;
    const double perX = columns_ / place.w;
    const double perY = rows_ / place.h;
    const auto first = [](double cell, int count) {
        return static_cast<int>(std::clamp(cell, 0.0, count - 1.0));
    };
    return countIn(first((box.x - place.x) * perX, columns_), first((box.y - place.y) * perY, rows_),
                   first((box.right() - place.x) * perX, columns_) + 1,
                   first((box.bottom() - place.y) * perY, rows_) + 1) > 0;
}

} // namespace inlay::fill
