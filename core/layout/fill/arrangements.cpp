#include "core/layout/fill/arrangements.h"

#include "core/layout/fill/blocks.h"
#include "core/layout/fill/solver.h"
#include "core/layout/fill/stack.h"

namespace inlay::fill {
namespace {

using Family = Arrangement::Family;
using Parts = std::vector<int>;

Parts joined(Parts first, const Parts& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// Builds one arrangement's rows and columns around the blocks.
class Builder {
public:
    explicit Builder(const Blocks& blocks) : blocks_(blocks), problem_(blocks.problem) {}

    int stack(Axis axis, Parts children) {
        return children.size() == 1 ? children.front()
                                    : problem_.tree.add({.axis = axis, .children = std::move(children)});
    }

    /// Those of the blocks from `first` up to `end`, in that many stacks of about equal counts.
    Parts stacks(Axis axis, std::size_t first, std::size_t end, std::size_t count) {
        Parts made;
        const std::size_t total = end - first;
        const auto at = [&](std::size_t k) {
            return blocks_.rest.begin() + static_cast<std::ptrdiff_t>(first + total * k / count);
        };
        for (std::size_t k = 0; k < count && total > 0; ++k) {
            if (at(k) != at(k + 1))
                made.push_back(stack(axis, {at(k), at(k + 1)}));
        }
        return made;
    }

    Parts rows(std::size_t first, std::size_t end, std::size_t perRow) {
        return stacks(Across, first, end, (end - first + perRow - 1) / perRow);
    }

    Arrangement finish(Family family, const Parts& body) {
        const Parts bands =
            joined(family == Family::BesideTitle ? body : joined(blocks_.header, body), blocks_.footer);
        problem_.tree.root = problem_.tree.add({.children = bands});
        roughOut(problem_, blocks_);
        return {family, std::move(problem_), blocks_.leadElement};
    }

private:
    const Blocks& blocks_;
    Problem problem_;
};

/// The counts of rows or columns to try for so many blocks, with at most about `most` blocks in each.
std::vector<std::size_t> countsFor(std::size_t blocks, double most) {
    const auto fewest = static_cast<std::size_t>(std::ceil(static_cast<double>(blocks) / most));
    return blocks > fewest ? std::vector{fewest, fewest + 1} : std::vector{std::max<std::size_t>(1, fewest)};
}

double meanDistance(std::span<const Box> a, std::span<const Box> b, const Box& area) {
    double sum = 0;
    double weights = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const double weight = std::sqrt(a[i].area() + b[i].area());
        sum += weight * length(area.shareAt(a[i].centre()) - area.shareAt(b[i].centre()));
        weights += weight;
    }
    return sum / weights;
}

} // namespace

std::vector<Arrangement> arrangementsOf(const Problem& problem) {
    const Blocks blocks = blocksOf(problem);
    const std::size_t count = blocks.rest.size();
    std::vector<Arrangement> found;
    if (count == 0)
        return found;
    const Parts lead{blocks.lead};
    const auto add = [&](Family family, const auto& bodyOf) {
        Builder builder(blocks);
        const Parts body = bodyOf(builder);
        found.push_back(builder.finish(family, body));
    };
    // A wide page takes more blocks in a row, and a large collection more in both.
    const double aspect = std::sqrt(problem.area.w / problem.area.h);
    const double crowd = std::max(1.0, std::sqrt(static_cast<double>(count) / 10));
    const double mostInRow = std::max(2.0, std::round(4 * aspect * crowd));
    const double mostInColumn = std::max(2.0, std::round(3.6 / aspect * crowd));
    const auto perRow = static_cast<std::size_t>(mostInRow);
    const std::size_t half = (count + 1) / 2;

    for (const std::size_t rows : countsFor(count, mostInRow)) {
        add(Family::Top, [&](Builder& b) { return joined(lead, b.stacks(Across, 0, count, rows)); });
        add(Family::Bottom, [&](Builder& b) { return joined(b.stacks(Across, 0, count, rows), lead); });
    }
    for (const std::size_t columns : countsFor(count, mostInColumn)) {
        add(Family::Left, [&](Builder& b) {
            return Parts{b.stack(Across, joined(lead, b.stacks(Down, 0, count, columns)))};
        });
        add(Family::Right, [&](Builder& b) {
            return Parts{b.stack(Across, joined(b.stacks(Down, 0, count, columns), lead))};
        });
    }
    if (!blocks.header.empty()) {
        add(Family::BesideTitle, [&](Builder& b) {
            const Parts rows =
                b.stacks(Across, 0, count,
                         countsFor(count, static_cast<double>(count) > mostInColumn ? 2 * crowd : 1).front());
            return Parts{b.stack(Across, {b.stack(Down, joined(blocks.header, rows)), blocks.lead})};
        });
    }
    if (count < 2)
        return found;
    add(Family::Middle, [&](Builder& b) {
        return joined(joined(b.rows(0, count / 2, perRow), lead), b.rows(count / 2, count, perRow));
    });
    for (const std::size_t each : {std::size_t{1}, std::size_t{2}, std::size_t{3}}) {
        if (each <= half) {
            const std::size_t beside = std::min(count, 2 * each);
            add(Family::Centre, [&](Builder& b) {
                const Parts row =
                    joined(joined(b.stacks(Down, 0, each, 1), lead), b.stacks(Down, each, beside, 1));
                return joined({b.stack(Across, row)}, b.rows(beside, count, perRow));
            });
        }
        if (each >= count)
            continue;
        add(Family::TopLeft, [&](Builder& b) {
            return joined({b.stack(Across, joined(lead, b.stacks(Down, 0, each, 1)))},
                          b.rows(each, count, perRow));
        });
        add(Family::TopRight, [&](Builder& b) {
            return joined({b.stack(Across, joined(b.stacks(Down, 0, each, 1), lead))},
                          b.rows(each, count, perRow));
        });
    }
    return found;
}

void judge(Arrangement& arrangement) {
    constexpr double effort = 0.1;
    Solver solver(arrangement.problem, {.effort = effort});
    while (!solver.settled())
        solver.step();
    const Trial& best = solver.best();
    arrangement.placement = best.placement;
    arrangement.cost = best.cost;
    arrangement.fits = offendersIn(arrangement.problem, *best.structure, best.placement).empty();
}

std::vector<Arrangement> bestOf(std::vector<Arrangement> judged, std::span<const Box> current,
                                std::size_t count) {
    // As a share of the page, by which elements lie elsewhere on average.
    constexpr double leastDifference = 0.12;
    // A much worse arrangement is offered only where there would be too few.
    constexpr double mostExtraCost = 0.7;
    constexpr std::size_t fewest = 3;
    std::erase_if(judged, [](const Arrangement& each) { return !each.fits; });
    std::ranges::stable_sort(judged, {}, &Arrangement::cost);
    std::vector<Arrangement> chosen;
    const auto choose = [&](std::size_t wanted, double extraCost, bool ofNewFamily) {
        for (const Arrangement& each : judged) {
            const auto resembles = [&](std::span<const Box> other) {
                return meanDistance(each.placement.boxes, other, each.problem.area) < leastDifference;
            };
            const auto repeats = [&](const Arrangement& other) {
                return (ofNewFamily && other.family == each.family) || resembles(other.placement.boxes);
            };
            if (chosen.size() < wanted && each.cost <= judged.front().cost + extraCost &&
                !resembles(current) && std::ranges::none_of(chosen, repeats))
                chosen.push_back(each);
        }
    };
    choose(count, mostExtraCost, true);
    choose(count, mostExtraCost, false);
    choose(std::min(count, fewest), unbounded, false);
    return chosen;
}

} // namespace inlay::fill
