#include "core/layout/fill/cells.h"

#include "core/layout/fill/tuning.h"

namespace inlay::fill {
namespace {

/// Past this many elements, every edge is near some other.
constexpr std::size_t mostElementsToSnap = 80;
constexpr double inLine = 0.01;

class Divider {
public:
    Divider(const Problem& problem, const Structure& structure, std::span<const double> stretches, Axis axis,
            std::span<Box> cells)
        : problem_(problem), structure_(structure), parts_(structure.tree.parts), rules_(structure.rules),
          stretches_(stretches), axis_(axis), cells_(cells), ranges_(parts_.size()),
          lines_(structure.lines), edges_{problem.guides[axis], problem.guides[axis]} {}

    void measure(std::span<const Range> elementRanges) {
        std::vector<std::optional<Range>> shared(parts_.size());
        for (std::size_t depth = structure_.levels.size(); depth-- > 0;) {
            for (const int part : structure_.levels[depth]) {
                ranges_[part] = rangeOf(part, elementRanges);
                std::optional<Range>& common = shared[rules_[part].model];
                if (sharesLength(part))
                    common = alongside(common.value_or(ranges_[part]), ranges_[part]);
            }
            for (const int part : structure_.levels[depth]) {
                if (const auto& common = shared[rules_[part].model]; common && sharesLength(part)) {
                    ranges_[part].least = common->least;
                    ranges_[part].most = common->most;
                }
            }
        }
    }

    int placeAll() {
        const int root = structure_.tree.root;
        const Interval area = intervalOf(problem_.area, axis_);
        setCell(root, {area.from, std::max(area.to, area.from + ranges_[root].least.back())});
        for (const int part : structure_.tree.floating)
            setCell(part, {});
        for (const auto& level : structure_.levels) {
            // Rows of like things cannot give way, so the others line up with them.
            for (const bool tied : {true, false}) {
                for (const int part : level) {
                    if (!parts_[part].isLeaf() && isTied(part) == tied)
                        placeChildren(part);
                }
            }
        }
        return broken_;
    }

private:
    bool sharesLength(int part) const {
        return rules_[part].hasLikes && parts_[rules_[part].parent].axis == axis_ && !isOnShelf(part);
    }

    bool isOnShelf(int part) const { return axis_ == Across && rules_[rules_[part].parent].isShelf; }

    bool isTied(int part) const {
        return std::ranges::all_of(parts_[part].children, [&](int child) { return rules_[child].hasLikes; });
    }

    /// A text's height follows from its lines, whatever size it was given.
    bool followsLines(const Part& part) const {
        return axis_ == Down && part.isLeaf() && problem_.elements[part.element].kind == Kind::Text;
    }

    std::vector<Entry> entriesOf(int index) const {
        const std::vector<int>& children = parts_[index].children;
        std::vector<Entry> entries;
        entries.reserve(children.size());
        for (const int child : children) {
            const Rules& own = rules_[child];
            Entry entry{ranges_[child], 0, own.gapBefore, !structure_.reading.joinsPrevious[child]};
            if (isOnShelf(child)) {
                const Box& rough = problem_.elements[parts_[child].element].rough;
                entry.wish = rough.w / rough.h;
                entry.range.least[0] = entry.range.least[1];
            } else {
                entry.wish = std::max(1.0, intervalOf(parts_[own.model].rough, axis_).length()) *
                             std::exp(stretches_[own.model]);
            }
            entries.push_back(entry);
        }
        if (index == structure_.tree.root && structure_.reading.hasFooter)
            entries.back().staysAtEnd = true;
        return entries;
    }

    Range rangeOf(int index, std::span<const Range> elementRanges) const {
        const Part& part = parts_[index];
        if (part.fixed && !part.loose) {
            const Interval fixed = intervalOf(*part.fixed, axis_);
            Range range = Range::exactly(fixed.length());
            range.latestStart = fixed.from;
            range.earliestEnd = fixed.to;
            return range;
        }
        if (part.size && !part.fixed && !followsLines(part))
            return Range::exactly(lengthOf(*part.size, axis_));
        if (part.isLeaf())
            return elementRanges[part.element];
        Range range = Range::exactly(0);
        if (part.axis == axis_) {
            range = endToEnd(entriesOf(index));
        } else {
            for (const int child : part.children)
                range = alongside(range, ranges_[child]);
        }
        for (double& least : range.least)
            least += 2 * part.padding;
        range.most += 2 * part.padding;
        range.latestStart -= part.padding;
        range.earliestEnd += part.padding;
        return range;
    }

    void setCell(int index, Interval interval) {
        const Part& part = parts_[index];
        if (part.fixed && !part.loose)
            interval = intervalOf(*part.fixed, axis_);
        interval.to = std::max(interval.to, interval.from + 1);
        setInterval(cells_[index], axis_, interval);
    }

    void placeChildren(int index) {
        const Part& part = parts_[index];
        const Interval cell = intervalOf(cells_[index], axis_);
        const Interval room{cell.from + part.padding, cell.to - part.padding};
        if (part.axis != axis_) {
            for (const int child : part.children)
                setCell(child, room);
            return;
        }
        const std::vector<Entry> entries = entriesOf(index);
        Stack stack(entries, room);
        for (std::size_t k = 1; k < entries.size() && !rules_[index].isShelf; ++k)
            lineUp(stack, k, part.children[k - 1], part.children[k]);
        for (std::size_t k = 0; k < entries.size(); ++k) {
            setCell(part.children[k], stack.places()[k]);
            if (!rules_[index].isShelf)
                recordEdges(part.children[k]);
        }
    }

    std::optional<double> lineOf(int part, int end) const {
        return rules_[part].lines[end] < 0 ? std::nullopt : lines_[rules_[part].lines[end]];
    }

    /// Moves the gap between two parts onto the line that one of them was on, or else onto a near edge.
    void lineUp(Stack& stack, std::size_t k, int before, int after) const {
        const double gap = rules_[after].gapBefore;
        if (const auto line = lineOf(after, 0); line && stack.tryStartAt(k, *line))
            return;
        if (const auto line = lineOf(before, 1); line && stack.tryStartAt(k, *line + gap))
            return;
        if (sharesLength(before) || sharesLength(after) || problem_.elements.size() > mostElementsToSnap)
            return;
        const double start = stack.places()[k].from;
        double shift = tuning::snapReach(problem_.weights.alignment, problem_.area);
        bool found = false;
        const auto consider = [&](int part, int end, double position) {
            for (const double edge : edges_[end]) {
                if (rules_[part].straight[end] && std::abs(edge - position) < std::abs(shift)) {
                    shift = edge - position;
                    found = true;
                }
            }
        };
        consider(after, 0, start);
        consider(before, 1, stack.places()[k - 1].to);
        if (found)
            stack.tryStartAt(k, start + shift);
    }

    void recordEdges(int part) {
        const Interval own = intervalOf(cells_[part], axis_);
        for (const int end : {0, 1}) {
            const double position = end == 0 ? own.from : own.to;
            if (rules_[part].straight[end])
                edges_[end].push_back(position);
            if (const auto line = lineOf(part, end))
                broken_ += std::abs(*line - position) > inLine ? 1 : 0;
            else if (rules_[part].lines[end] >= 0)
                lines_[rules_[part].lines[end]] = position;
        }
    }

    const Problem& problem_;
    const Structure& structure_;
    const std::vector<Part>& parts_;
    const std::vector<Rules>& rules_;
    std::span<const double> stretches_;
    Axis axis_;
    std::span<Box> cells_;
    std::vector<Range> ranges_;
    std::vector<std::optional<double>> lines_; ///< where each is, once one of its edges is placed
    std::array<std::vector<double>, 2> edges_; ///< the straight starts and ends that are placed
    int broken_ = 0;
};

} // namespace

int divide(const Problem& problem, const Structure& structure, std::span<const double> stretches, Axis axis,
           std::span<const Range> elementRanges, std::span<Box> cells) {
    Divider divider(problem, structure, stretches, axis, cells);
    divider.measure(elementRanges);
    return divider.placeAll();
}

} // namespace inlay::fill
