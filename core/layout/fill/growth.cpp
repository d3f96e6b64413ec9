#include "core/layout/fill/growth.h"

#include "core/layout/fill/sizes.h"
#include "core/layout/fill/tuning.h"

#include <numeric>

namespace inlay::fill {
namespace {

constexpr double firstGrowthStep = 0.16;
constexpr double lastGrowthStep = 0.004;
/// What it costs a picture to lie off its cell's centre by the cell's size, against the log of its scale.
constexpr double offCentreCost = 0.25;

bool encloses(const Box& outer, const Box& inner) {
    constexpr double tolerance = 1e-6;
    return inner.x >= outer.x - tolerance && inner.y >= outer.y - tolerance &&
           inner.right() <= outer.right() + tolerance && inner.bottom() <= outer.bottom() + tolerance;
}

/// The room that one picture can grow in.
class Room {
public:
    Room(const InkMap& ink, const Box& cell, const Box& limit, std::vector<Box> obstacles)
        : ink_(ink), cell_(cell), limit_(limit), obstacles_(std::move(obstacles)) {}

    bool holds(const Box& box) {
        if (!encloses(limit_, box) || !cell_.contains(box.centre()))
            return false;
        const auto hit =
            std::ranges::find_if(obstacles_, [&](const Box& other) { return ink_.touches(box, other); });
        if (hit == obstacles_.end())
            return true;
        // What stopped one try is likely to stop the next.
        std::rotate(obstacles_.begin(), hit, hit + 1);
        return false;
    }

    /// A box of at most that size that fits at a share of the cell's spare room, if there is one.
    std::optional<Box> startAt(Size size, Vec2 share) {
        constexpr double shrinking = 0.8;
        for (; std::max(size.w, size.h) >= tuning::smallestPicture / 2; size = size * shrinking) {
            const Box box{cell_.x + (cell_.w - size.w) * share.x, cell_.y + (cell_.h - size.h) * share.y,
                          size.w, size.h};
            if (holds(box))
                return box;
        }
        return std::nullopt;
    }

    /// A pattern search: it grows about its centre, or away from whichever side stops it.
    Box grow(Box box, double mostHeight) {
        static constexpr std::array<Vec2, 17> ways{{{0, 0},
                                                    {0, -1},
                                                    {0, 1},
                                                    {1, 0},
                                                    {-1, 0},
                                                    {1, -1},
                                                    {-1, -1},
                                                    {1, 1},
                                                    {-1, 1},
                                                    {3, 0},
                                                    {-3, 0},
                                                    {0, -3},
                                                    {0, 3},
                                                    {3, -1},
                                                    {-3, -1},
                                                    {3, 1},
                                                    {-3, 1}}};
        for (double step = firstGrowthStep; step >= lastGrowthStep && box.h < mostHeight;) {
            const Size size = box.size() * std::min(1 + step, mostHeight / box.h);
            const auto moved = [&](Vec2 way) {
                return Box::around(
                    box.centre() + Vec2{way.x * (size.w - box.w), way.y * (size.h - box.h)} / 2, size);
            };
            const auto* way = std::ranges::find_if(ways, [&](Vec2 each) { return holds(moved(each)); });
            if (way == ways.end() || size.h - box.h < lastGrowthStep)
                step /= 2;
            else
                box = moved(*way);
        }
        return box;
    }

    Box slideTowards(Box box, Vec2 centre) {
        constexpr int halvings = 6;
        for (const Vec2 axis : {Vec2{1, 0}, Vec2{0, 1}}) {
            Vec2 move = axis * dot(centre - box.centre(), axis);
            for (int k = 0; k < halvings && length(move) > 0; ++k, move = move / 2) {
                if (!holds(box.translated(move)))
                    continue;
                box = box.translated(move);
                if (k == 0)
                    break;
            }
        }
        return box;
    }

private:
    const InkMap& ink_;
    Box cell_;
    Box limit_;
    std::vector<Box> obstacles_;
};

class Grower {
public:
    Grower(const Problem& problem, const Structure& structure, Placement& placement)
        : problem_(problem), structure_(structure), placement_(placement), inks_(problem.elements.size()),
          body_(bodyOf()) {
        for (const int part : structure.tree.floating)
            structure.tree.forEachElement(part, [&](int i) { floating_.push_back(i); });
    }

    void grow(int picture) {
        const Element& element = problem_.elements[picture];
        const Part& part = structure_.tree.parts[structure_.leaves[picture]];
        if (element.kind != Kind::Picture || part.fixed)
            return;
        const Box cell = placement_.cells[structure_.leaves[picture]];
        const Box first = placement_.boxes[picture];
        const bool nesting = !part.size && nests(problem_, structure_, picture);
        const bool covered = std::ranges::any_of(floating_, [&](int other) {
            return other != picture &&
                   placement_.boxes[other].grown(gapBetween(picture, other)).intersects(cell);
        });
        if (!nesting && (!covered || part.size))
            return;

        const Box reach = cell.grown(tuning::mostOverhang * std::max(cell.w, cell.h));
        const Box limit = nesting ? united(cell, intersected(reach, body_)) : cell;
        Room room(*element.ink, cell, limit, obstaclesFor(picture, limit));
        const double mostHeight =
            nesting ? element.rough.h * mostScaleOf(problem_, structure_, picture) : first.h;
        double bestMerit = -unbounded;
        for (const Vec2 share : startsIn(cell, first.size(), covered, picture == structure_.reading.main)) {
            const std::optional<Box> start = room.startAt(first.size(), share);
            if (!start)
                continue;
            const Box box = room.slideTowards(room.grow(*start, mostHeight), first.centre());
            const Vec2 offset = box.centre() - first.centre();
            const double merit =
                std::log(box.h) - offCentreCost * length({offset.x / cell.w, offset.y / cell.h});
            if (merit > bestMerit) {
                bestMerit = merit;
                placement_.boxes[picture] = box;
            }
        }
        inks_[picture].clear();
    }

private:
    /// The area less the header's first line and the footer, which stay the first and the last ink.
    Box bodyOf() const {
        const std::vector<int>& bands = structure_.tree.parts[structure_.tree.root].children;
        Interval body = intervalOf(problem_.area, Down);
        if (structure_.reading.headerParts > 0) {
            structure_.tree.forEachElement(bands.front(), [&](int i) {
                body.from =
                    std::max(body.from, placement_.boxes[i].y + problem_.elements[i].text.lineHeight / 2);
            });
        }
        if (structure_.reading.hasFooter)
            body.to = std::min(body.to, placement_.cells[bands.back()].y);
        Box box = problem_.area;
        setInterval(box, Down, body);
        return box;
    }

    /// Ragged ink looks farther away than a straight edge does, so it comes nearer than units do.
    double gapBetween(int a, int b) const {
        const Element& first = problem_.elements[a];
        const Element& second = problem_.elements[b];
        const double margin = std::max(first.margin, second.margin);
        const bool isUnit = structure_.units[a] >= 0 && structure_.units[a] == structure_.units[b];
        return isUnit ? margin : std::midpoint(margin, gapBetweenUnits(first, second));
    }

    std::vector<Box> obstaclesFor(int picture, const Box& limit) {
        constexpr double tolerance = 1e-6;
        std::vector<Box> obstacles;
        for (int other = 0; other < std::ssize(inks_); ++other) {
            const Element& element = problem_.elements[other];
            const Box& box = placement_.boxes[other];
            if (other == picture ||
                !box.grown(widestGap * std::max(element.margin, problem_.elements[picture].margin))
                     .intersects(limit))
                continue;
            if (inks_[other].empty())
                inks_[other] = inkBoxesOf(element, box, placement_.lines[other]);
            const double gap = gapBetween(picture, other) - tolerance;
            for (const Box& ink : inks_[other]) {
                if (ink.grown(gap).intersects(limit))
                    obstacles.push_back(ink.grown(gap));
            }
        }
        return obstacles;
    }

    /// The places in the cell, as shares of its spare room, that are worth growing from.
    static std::vector<Vec2> startsIn(const Box& cell, Size size, bool covered, bool isMain) {
        if (covered)
            return {{0.5, 0.5}, {0, 0}, {1, 0}, {0, 1}, {1, 1}};
        if (!isMain)
            return {{0.5, 0.5}};
        if (cell.w - size.w > cell.h - size.h)
            return {{0.5, 0.5}, {1, 0.5}, {0, 0.5}};
        return {{0.5, 0.5}, {0.5, 0}, {0.5, 1}};
    }

    /// In margins.
    static constexpr double widestGap = tuning::unitSpacing(0);

    const Problem& problem_;
    const Structure& structure_;
    Placement& placement_;
    std::vector<std::vector<Box>> inks_; ///< by element, once they are needed
    std::vector<int> floating_;          ///< elements
    Box body_;
};

} // namespace

void growPictures(const Problem& problem, const Structure& structure, Placement& placement) {
    Grower grower(problem, structure, placement);
    const int main = structure.reading.main;
    if (main >= 0)
        grower.grow(main);
    for (int i = 0; i < std::ssize(problem.elements); ++i) {
        if (i != main)
            grower.grow(i);
    }
}

} // namespace inlay::fill
