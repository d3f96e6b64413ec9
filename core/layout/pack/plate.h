#pragma once

#include "core/layout/pack/squeeze.h"

namespace inlay::pack {

/// All of a problem's bodies in their places, filed by where they lie so that neighbours are quick to find.
class Plate {
public:
    /// `problem` must outlive it.
    Plate(const Problem& problem, const State& state);

    const Problem& problem() const { return problem_; }
    int size() const { return static_cast<int>(bodies_.size()); }
    const Body& operator[](int index) const { return bodies_[index]; }
    bool pinned(int index) const { return problem_.elements[index].pin.has_value(); }
    bool mayTurn(int index) const { return problem_.elements[index].turn > 0; }
    double growth() const { return growth_; }
    State state() const;

    /// The element as it would lie there.
    Body tried(int index, const Placement& placement) const {
        return {problem_.elements[index], placement, growth_};
    }
    void place(int index, const Placement& placement);
    void setGrowth(double growth);

    /// What presses on `body`, which stands in for the element `index` and must outlive the result.
    /// Once the energy is past `enough`, the rest is not looked at.
    Squeeze squeeze(int index, const Body& body, double margin, Look look,
                    double enough = std::numeric_limits<double>::infinity()) const;

    /// How far the point is from all ink and from the walls, up to `limit`.
    double clearance(Vec2 point, double limit) const;
    /// The widest empty circle that is reached by climbing from the point.
    Hole holeFrom(Vec2 point) const;

    /// Calls `visit` with the index of each body whose bounds meet the box.
    template <class Visit>
    void forEachIn(const Box& box, const Visit& visit) const {
        const Span span = spanOf(box);
        forEachBucket(span, [&](int column, int row) {
            for (const int index : buckets_[row * columns_ + column]) {
                // A body lies in several buckets, and counts in the first that it shares with the box.
                const Span& own = spans_[index];
                if (column == std::max(own.left, span.left) && row == std::max(own.top, span.top) &&
                    box.intersects(bodies_[index].bounds()))
                    visit(index);
            }
        });
    }

private:
    /// Buckets, both ends included.
    struct Span {
        int left = 0;
        int top = 0;
        int right = -1;
        int bottom = -1;

        bool operator==(const Span&) const = default;
    };

    template <class Visit>
    static void forEachBucket(const Span& span, const Visit& visit) {
        for (int row = span.top; row <= span.bottom; ++row)
            for (int column = span.left; column <= span.right; ++column)
                visit(column, row);
    }

    Span spanOf(const Box& box) const;
    void file(int index);

    const Problem& problem_;
    double growth_;
    std::vector<Body> bodies_;
    double bucketSide_;
    int columns_;
    int rows_;
    std::vector<std::vector<int>> buckets_;
    std::vector<Span> spans_;
};

} // namespace inlay::pack
