#include "core/layout/callouts/places.h"

#include "core/geometry/axis.h"
#include "core/layout/callouts/tuning.h"

namespace inlay::callouts {
namespace {

/// Says in constant time whether a box touches ink.
class InkCounts {
public:
    explicit InkCounts(const Mask& mask)
        : mask_(mask), origin_(mask.cover().origin()), stride_(mask.columns() + 1),
          sums_(static_cast<std::size_t>(stride_) * (mask.rows() + 1)) {
        for (int row = 0; row < mask.rows(); ++row) {
            int inRow = 0;
            for (int column = 0; column < mask.columns(); ++column) {
                inRow += mask.at(column, row) ? 1 : 0;
                sums_[(row + 1) * stride_ + column + 1] = sums_[row * stride_ + column + 1] + inRow;
            }
        }
    }

    double pitch() const { return mask_.pitch(); }

    bool touches(const Box& box) const {
        const auto cell = [this](double offset, int count) {
            return static_cast<int>(std::clamp<double>(offset / pitch(), 0, count));
        };
        const int left = cell(box.x - origin_.x, mask_.columns());
        const int right = cell(box.right() - origin_.x + pitch(), mask_.columns());
        const int top = cell(box.y - origin_.y, mask_.rows()) * stride_;
        const int bottom = cell(box.bottom() - origin_.y + pitch(), mask_.rows()) * stride_;
        return sums_[bottom + right] - sums_[bottom + left] - sums_[top + right] + sums_[top + left] > 0;
    }

private:
    const Mask& mask_;
    Vec2 origin_;
    int stride_;
    std::vector<int> sums_;
};

bool holds(const Box& outer, const Box& inner) {
    return outer.grown(1e-6).contains(inner.origin()) && outer.grown(1e-6).contains(inner.pointAt({1, 1}));
}

class PlaceFinder {
public:
    PlaceFinder(const Problem& problem, const InkCounts& ink, const Label& label)
        : problem_(problem), ink_(ink), label_(label), em_(label.fontSize) {}

    std::vector<Place> find() && {
        if (label_.fixed) {
            add(*label_.fixed, 0);
        } else {
            for (std::size_t i = 0; i < label_.sizes.size(); ++i)
                addAround(label_.sizes[i], tuning::narrowerCost * static_cast<double>(i));
            addOverInk();
        }
        // What is slow to measure is left to the likely places.
        keepCheapest(2 * std::size_t{tuning::placesKept});
        for (Place& place : places_)
            place.cost += crossingCost(place);
        keepCheapest(tuning::placesKept);
        return std::move(places_);
    }

private:
    void keepCheapest(std::size_t count) {
        std::ranges::stable_sort(places_, {}, &Place::cost);
        places_.resize(std::min(count, places_.size()));
    }

    bool isFree(const Box& box, double standOff) const {
        return holds(label_.area, box) && !ink_.touches(box.grown(standOff * em_));
    }

    void addAround(Size size, double cost) {
        if (label_.earlier && isFree(Box::around(*label_.earlier, size), tuning::leastStandOff))
            addFree(Box::around(*label_.earlier, size), cost + tuning::offColumnCost);
        for (const Axis out : axes) {
            const Axis beside = out == Across ? Down : Across;
            const double extent = lengthOf(size, beside);
            const double level = along(label_.site, beside) -
                                 (out == Across ? label_.firstLine.value_or(extent / 2) : extent / 2);
            const Interval room = intervalOf(label_.area, beside);
            const double reach = intervalOf(label_.figure, beside).length() * 0.6 + 3 * extent;
            const Interval span{std::max(room.from, level - reach),
                                std::min(room.to - extent, level + reach)};
            for (int i = 0; i <= tuning::placesPerSide && span.length() >= 0; ++i) {
                // The last is level with the site.
                const double start = i < tuning::placesPerSide
                                         ? std::lerp(span.from, span.to, i / (tuning::placesPerSide - 1.0))
                                         : std::clamp(level, span.from, span.to);
                Box box = Box::of(size);
                setInterval(box, beside, {start, start + extent});
                addInRow(box, out, -1, cost);
                addInRow(box, out, 1, cost);
            }
        }
    }

    /// Slides the box out from the site: to where it first is free, and to the line outside the whole figure.
    void addInRow(Box box, Axis out, int direction, double cost) {
        const double extent = lengthOf(box.size(), out);
        const auto at = [&](double nearEdge) {
            setInterval(box, out,
                        direction > 0 ? Interval{nearEdge, nearEdge + extent}
                                      : Interval{nearEdge - extent, nearEdge});
            return box;
        };
        const Interval figure = intervalOf(label_.figure, out);
        const double column = (direction > 0 ? figure.to : figure.from) +
                              direction * (tuning::standOff * em_ + 2 * ink_.pitch());
        if (isFree(at(column), tuning::leastStandOff))
            addFree(box, cost);

        const Interval room = intervalOf(label_.area, out);
        const double first = along(label_.site, out) + direction * tuning::standOff * em_;
        const double last = direction > 0 ? room.to - extent : room.from + extent;
        const double step = std::max(ink_.pitch(), em_ / 2);
        std::optional<Box> tight;
        for (int i = 0; i * step <= (last - first) * direction + step; ++i) {
            at(i * step < (last - first) * direction ? first + direction * i * step : last);
            if (ink_.touches(box.grown(tuning::leastStandOff * em_)))
                continue;
            if (isFree(box, tuning::standOff)) {
                addFree(box, cost + tuning::offColumnCost);
                break;
            }
            tight = tight.value_or(box);
        }
        if (tight && holds(label_.area, *tight))
            addFree(*tight, cost + tuning::offColumnCost);
    }

    /// For when there is no free place.
    void addOverInk() {
        constexpr int steps = 3;
        const Size size = label_.sizes.front();
        const Box centres = Box::around(label_.area.centre(), {std::max(0.0, label_.area.w - size.w),
                                                               std::max(0.0, label_.area.h - size.h)});
        for (int row = -steps; row <= steps; ++row) {
            for (const int side : {-1, 1}) {
                const Vec2 centre = label_.site + Vec2{side * (size.w / 2 + 2 * em_), row * (size.h + em_)};
                add(Box::around(centres.nearestTo(centre), size), tuning::faultCost);
            }
        }
    }

    void addFree(const Box& box, double cost) {
        if (!box.grown(tuning::leastStandOff * em_).contains(label_.site))
            add(box,
                cost + (isFree(box, tuning::standOff - tuning::leastStandOff / 2) ? 0 : tuning::tightCost));
    }

    void add(const Box& box, double cost) {
        const Leader leader(label_, box);
        cost += leader.length() / em_;
        if (const auto points = leader.points(); !points.empty()) {
            const Side side = sideOf(box, label_.site);
            const Vec2 run = (points.back() - points.front()) / em_;
            cost += side == Side::Left || side == Side::Right
                        ? tuning::slantWeight * std::abs(run.y)
                        : tuning::slantWeight * std::abs(run.x) + tuning::aboveOrBelowCost;
            const double aside = std::min(std::abs(run.x), std::abs(run.y));
            cost += aside * em_ > 1 && aside < 1 ? tuning::kinkCost : 0;
        }
        if (label_.earlier)
            cost += std::min(tuning::movingCost, length(box.centre() - *label_.earlier) / em_);
        places_.push_back({box, leader, cost});
    }

    double crossingCost(const Place& place) const {
        constexpr double clearance = 2;
        const auto touches = [&](const Box& text) {
            return !text.contains(label_.site) && place.leader.touches(text.grown(clearance));
        };
        const auto covers = [&](const Box& text) {
            return text.intersects(place.box.grown(tuning::standOff * em_));
        };
        double cost = std::ranges::any_of(problem_.texts, touches) ? tuning::faultCost : 0;
        cost += std::ranges::any_of(problem_.yielding, touches) ? tuning::displacingCost : 0;
        cost += std::ranges::any_of(problem_.yielding, covers) ? tuning::displacingCost : 0;

        const auto points = place.leader.points();
        for (std::size_t i = 1; i < points.size(); ++i) {
            constexpr int samples = 8;
            const Vec2 step = (points[i] - points[i - 1]) / samples;
            for (int k = 0; k < samples; ++k) {
                if (ink_.touches(Box::around(points[i - 1] + step * (k + 0.5), {})))
                    cost += tuning::overInkWeight * length(step) / em_;
            }
        }
        return cost;
    }

    const Problem& problem_;
    const InkCounts& ink_;
    const Label& label_;
    double em_;
    std::vector<Place> places_;
};

} // namespace

std::vector<std::vector<Place>> placesFor(const Problem& problem) {
    const InkCounts ink(problem.ink);
    std::vector<std::vector<Place>> places;
    places.reserve(problem.labels.size());
    for (const Label& label : problem.labels)
        places.push_back(PlaceFinder(problem, ink, label).find());
    return places;
}

} // namespace inlay::callouts
