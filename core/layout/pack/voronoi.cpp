#include "core/layout/pack/voronoi.h"

#include "core/layout/pack/kernel.h"

#include <opencv2/imgproc.hpp>

#include <atomic>

namespace inlay::pack {
namespace {

constexpr int bandRows = 24;
constexpr double reachInSpacings = 0.36;

/// Restates an order that OpenCV's pool keeps anyway, but where ThreadSanitizer cannot see it. It is no
/// member of a loop, since nothing would then order its own construction.
std::atomic<unsigned> handovers = 0;

/// A loop on OpenCV's pool, whose threads wake faster than new ones start.
template <class Work>
class ParallelLoop final : public cv::ParallelLoopBody {
public:
    explicit ParallelLoop(const Work& work) : work_(work) {}

    void run(std::size_t count) {
        ++handovers;
        cv::parallel_for_({0, static_cast<int>(count)}, *this);
        ++handovers;
    }

    void operator()(const cv::Range& range) const override {
        ++handovers;
        for (int i = range.start; i < range.end; ++i)
            work_(i);
        ++handovers;
    }

private:
    const Work& work_;
};

template <class Work>
void inParallel(std::size_t count, const Work& work) {
    ParallelLoop<Work>(work).run(count);
}

struct Spring {
    float force;
    float stiffness;
};

/// `excess` is the gap beyond the least, in units of softness. Below zero the force grows linearly.
Spring springAt(float excess) {
    const float nearness = 1 / (1 + std::max(excess, 0.0F));
    const float fourth = nearness * nearness * nearness * nearness;
    return {fourth - 4 * std::min(excess, 0.0F), 4 * fourth * nearness};
}

void addPoint(Border& border, const Stamp::Reading& own, float pushX, float pushY, float stiffness, float gap,
              int x, int y) {
    border.length += 1;
    border.pullX += own.distance * own.slopeX;
    border.pullY += own.distance * own.slopeY;
    border.pushX += pushX;
    border.pushY += pushY;
    border.torque += own.armX * pushY - own.armY * pushX;
    border.stiffness += stiffness;
    border.leastGap = std::min(border.leastGap, gap);
    if (own.distance > border.holeRadius) {
        border.holeRadius = own.distance;
        border.holeX = x;
        border.holeY = y;
    }
}

} // namespace

void Border::add(const Border& other) {
    length += other.length;
    pullX += other.pullX;
    pullY += other.pullY;
    pushX += other.pushX;
    pushY += other.pushY;
    torque += other.torque;
    stiffness += other.stiffness;
    leastGap = std::min(leastGap, other.leastGap);
    if (other.holeRadius > holeRadius) {
        holeRadius = other.holeRadius;
        holeX = other.holeX;
        holeY = other.holeY;
    }
}

Voronoi::Voronoi(const Plate& plate)
    : plate_(plate), grid_(Grid::over(plate.problem())),
      reach_(reachInSpacings * plate.problem().spacing() / grid_.pitch),
      walls_(plate.problem().container, grid_), stamps_(plate.size()) {
    for (int top = 0; top < grid_.rows; top += bandRows)
        bands_.push_back({top, std::min(bandRows, grid_.rows - top)});
}

int Voronoi::stride() const {
    return grid_.columns + kernel::overrun;
}

void Voronoi::followPlate() {
    inParallel(stamps_.size(), [&](int i) { stamps_[i].follow(plate_[i], grid_, reach_); });
    for (Band& band : bands_)
        band.members.assign(1, wall);
    for (int i = 0; i < plate_.size(); ++i) {
        // A band also draws the first row of the next.
        const int first = std::max(0, stamps_[i].top() - 1) / bandRows;
        const int last = (std::min(grid_.rows, stamps_[i].bottom()) - 1) / bandRows;
        for (int band = first; band <= last; ++band)
            bands_[band].members.push_back(i);
    }
}

template <class Read>
void Voronoi::drawBands(const Read& read) {
    followPlate();
    inParallel(bands_.size(), [&](int index) {
        Band& band = bands_[index];
        const int bottom = std::min(grid_.rows, band.top + band.rows + 1);
        thread_local std::vector<std::uint32_t> cells;
        cells.resize((bandRows + 1) * stride());
        std::ranges::fill(cells, ~0U);
        for (std::size_t owner = 0; owner < band.members.size(); ++owner) {
            const Stamp& stamp = stampOf(band.members[owner]);
            const int left = std::max(0, stamp.left());
            const int top = std::max(band.top, stamp.top());
            const int columns = std::min(grid_.columns, stamp.right()) - left;
            const int rows = std::min(bottom, stamp.bottom()) - top;
            if (columns > 0 && rows > 0)
                kernel::claim(&cells[(top - band.top) * stride() + left], stride(), stamp.at(left, top),
                              stamp.stride(), columns, rows, owner);
        }
        read(band, cells.data());
    });
}

void Voronoi::readBorders(Band& band, const std::uint32_t* cells, float softness) const {
    const auto leastGap = static_cast<float>(plate_.problem().gap / grid_.pitch);
    const float perSoftness = 1 / softness;
    band.borders.assign(band.members.size(), {});
    std::vector<std::int32_t> found(stride());
    for (int y = band.top; y < std::min(band.top + band.rows, grid_.rows - 1); ++y, cells += stride()) {
        const std::uint32_t* below = cells + stride();
        // Every second point of a border, whichever way it runs, tells as much as all of them.
        const std::uint32_t* beside = y % 2 == 0 ? cells + 1 : cells;
        const int count = kernel::findBorders(cells, beside, below, grid_.columns - 1, found.data());
        for (const int x : std::span(found).first(count)) {
            const std::uint32_t one = cells[x] & kernel::ownerMask;
            const std::uint32_t right = beside[x] & kernel::ownerMask;
            const std::uint32_t two = right != one ? right : below[x] & kernel::ownerMask;
            const Stamp::Reading a = stampOf(band.members[one]).read(x, y);
            const Stamp::Reading b = stampOf(band.members[two]).read(x, y);
            const float between = a.distance + b.distance;
            const float gap = one == 0 || two == 0 ? leastGap + between * float{wallCloseness} : between;
            const Spring spring = springAt((gap - leastGap) * perSoftness);
            const float pushX = (b.slopeX - a.slopeX) * spring.force / 2;
            const float pushY = (b.slopeY - a.slopeY) * spring.force / 2;
            const float stiffness = spring.stiffness * perSoftness;
            addPoint(band.borders[one], a, pushX, pushY, stiffness, gap, x, y);
            addPoint(band.borders[two], b, -pushX, -pushY, stiffness, gap, x, y);
        }
    }
}

std::vector<Border> Voronoi::borders(double softness) {
    drawBands([&](Band& band, const std::uint32_t* cells) { readBorders(band, cells, softness); });
    std::vector<Border> borders(plate_.size());
    for (const Band& band : bands_)
        for (std::size_t owner = 1; owner < band.members.size(); ++owner)
            borders[band.members[owner]].add(band.borders[owner]);
    return borders;
}

std::vector<int> Voronoi::owners() {
    std::vector<int> owners(static_cast<std::size_t>(grid_.columns) * grid_.rows);
    drawBands([&](const Band& band, const std::uint32_t* cells) {
        for (int y = 0; y < band.rows; ++y)
            for (int x = 0; x < grid_.columns; ++x)
                owners[(band.top + y) * grid_.columns + x] =
                    band.members[cells[y * stride() + x] & kernel::ownerMask];
    });
    return owners;
}

std::vector<std::vector<Vec2>> Voronoi::outlines() {
    constexpr double polygonError = 0.8; // cells
    std::vector<int> cells = owners();
    const cv::Mat map(grid_.rows, grid_.columns, CV_32S, cells.data());
    std::vector<std::vector<Vec2>> outlines;
    for (int i = 0; i < plate_.size(); ++i) {
        const Stamp& stamp = stamps_[i];
        const cv::Rect window =
            cv::Rect(cv::Point(stamp.left(), stamp.top()), cv::Point(stamp.right(), stamp.bottom())) &
            cv::Rect({}, map.size());
        if (window.empty())
            continue;
        std::vector<std::vector<cv::Point>> contours;
        cv::findContours(map(window) == i, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE, window.tl());
        for (std::vector<cv::Point>& contour : contours) {
            cv::approxPolyDP(cv::Mat(contour, true), contour, polygonError, true);
            auto& outline = outlines.emplace_back();
            for (const cv::Point& cell : contour)
                outline.push_back(grid_.toPage(cell.x, cell.y));
        }
    }
    return outlines;
}

} // namespace inlay::pack
