#include "core/layout/fill/slicing.h"

#include "core/layout/fill/reading.h"

#include <limits>

namespace inlay::fill {
namespace {

/// Hand arrangements are loose, so only a middle share of a box keeps a cut from passing through it.
struct Solidity {
    double straight;
    double cutOut;
};
/// A cut is looked for among nearly whole boxes first.
constexpr std::array<Solidity, 3> solidities{{{0.94, 0.92}, {0.8, 0.7}, {0.6, 0.45}}};
/// A text is a figure's heading or caption up to this many font sizes from it.
constexpr double captionReach = 5;

using Band = std::vector<int>;

class Slicer {
public:
    Slicer(Tree& tree, std::span<const Element> elements)
        : tree_(tree), elements_(elements), bodySize_(bodySizeOf(elements)) {
        for (const Part& part : tree.parts)
            inks_.push_back(inkOf(part));
    }

    int slice(const Band& parts, bool isPage) {
        if (parts.size() == 1)
            return parts.front();
        const auto [axis, bands] = bestCut(parts, isPage);
        Part stack{.axis = axis};
        for (const Band& band : bands) {
            const int child = slice(band, false);
            stack.rough = united(stack.rough, tree_.parts[child].rough);
            const Part& own = tree_.parts[child];
            if (band.size() > 1 && own.axis == axis) {
                stack.children.insert(stack.children.end(), own.children.begin(), own.children.end());
                tree_.parts.pop_back();
            } else {
                stack.children.push_back(child);
            }
        }
        return tree_.add(std::move(stack));
    }

private:
    using Cut = std::pair<Axis, std::vector<Band>>;

    Cut bestCut(const Band& parts, bool isPage) {
        for (const Solidity& solidity : solidities) {
            solidity_ = solidity;
            Cut rows{Down, withCaptions(cut(parts, Down), isPage)};
            Cut columns{Across, cut(parts, Across)};
            const bool isClean = &solidity == solidities.data();
            if (rows.second.size() > 1 &&
                (isClean || columns.second.size() < 2 || crossingOf(rows) <= crossingOf(columns)))
                return rows;
            if (columns.second.size() > 1)
                return columns;
        }
        return forceCut(parts);
    }

    /// The most by which neighbouring bands overlap, as a share of the shorter.
    double crossingOf(const Cut& cut) const {
        const auto& [axis, bands] = cut;
        double most = 0;
        for (std::size_t k = 1; k < bands.size(); ++k) {
            const Interval before = intervalOf(boxAround(bands[k - 1]), axis);
            const Interval after = intervalOf(boxAround(bands[k]), axis);
            most = std::max(most, (before.to - after.from) / std::min(before.length(), after.length()));
        }
        return most;
    }

    Interval coreOf(int part, Axis axis) const {
        const Part& own = tree_.parts[part];
        const bool isCutOut = own.isLeaf() && !elements_[own.element].hasStraightEdges();
        const Box& ink = inks_[part];
        return intervalOf(
            Box::around(ink.centre(), ink.size() * (isCutOut ? solidity_.cutOut : solidity_.straight)), axis);
    }

    Box inkOf(const Part& part) const {
        Box box = part.rough;
        const Element* element = part.isLeaf() ? &elements_[part.element] : nullptr;
        if (element && element->kind == Kind::Text) {
            // A frame may be far wider than its words.
            Box ink;
            for (const Box& line : boxesOfLines(element->text, wrapWords(element->text, box.w), box))
                ink = united(ink, line);
            box = ink.empty() ? box : ink;
        }
        return box;
    }

    /// The runs of parts that free cuts across the axis divide.
    std::vector<Band> cut(Band parts, Axis axis) const {
        std::ranges::stable_sort(parts, {}, [&](int part) { return coreOf(part, axis).from; });
        std::vector<Band> bands;
        double reach = std::numeric_limits<double>::lowest();
        for (const int part : parts) {
            const Interval own = coreOf(part, axis);
            if (own.from >= reach)
                bands.emplace_back();
            reach = std::max(reach, own.to);
            bands.back().push_back(part);
        }
        return bands;
    }

    bool isText(const Band& band) const {
        return std::ranges::all_of(band, [&](int part) { return holdsOnlyText(tree_, part, elements_); });
    }

    double largestTypeIn(const Band& band) const {
        double size = 0;
        for (const int part : band) {
            tree_.forEachElement(part, [&](int i) {
                size = std::max(size, elements_[i].kind == Kind::Text ? elements_[i].text.fontSize : 0);
            });
        }
        return size;
    }

    Box boxAround(const Band& band) const {
        Box box;
        for (const int part : band)
            box = united(box, tree_.parts[part].rough);
        return box;
    }

    /// Joins a band of texts to the next or the last where both keep to the same columns, so that headings
    /// and captions stay with their figures.
    std::vector<Band> withCaptions(const std::vector<Band>& bands, bool isPage) const {
        const auto isLoneText = [&](const Band& band) {
            return isText(band) && cut(band, Across).size() == 1;
        };
        std::size_t first = 0;
        std::size_t end = bands.size();
        if (isPage) {
            constexpr std::size_t titleAndStandfirst = 2;
            while (first < std::min(end, titleAndStandfirst) && isLoneText(bands[first]))
                ++first;
            if (isText(bands.back()) && largestTypeIn(bands.back()) < bodySize_)
                --end;
        }
        std::vector<Band> joined;
        for (std::size_t k = 0; k < bands.size(); ++k) {
            if (k > first && k < end && sharesColumns(joined.back(), bands[k]))
                joined.back().insert(joined.back().end(), bands[k].begin(), bands[k].end());
            else
                joined.push_back(bands[k]);
        }
        return joined;
    }

    bool sharesColumns(const Band& upper, const Band& lower) const {
        if (!isText(upper) && !isText(lower))
            return false;
        Band both = upper;
        both.insert(both.end(), lower.begin(), lower.end());
        const std::size_t columns = cut(both, Across).size();
        const double distance = boxAround(lower).y - boxAround(upper).bottom();
        const std::size_t above = cut(upper, Across).size();
        const std::size_t below = cut(lower, Across).size();
        // One figure over a row of texts is not captioned by the one that happens to lie under it.
        const std::size_t leading = !isText(upper) ? above : !isText(lower) ? below : std::min(above, below);
        return columns >= 2 && columns == leading && columns >= std::max(above, below) &&
               distance <= captionReach * largestTypeIn(isText(lower) ? lower : upper);
    }

    Cut forceCut(const Band& parts) const {
        Cut best;
        double least = std::numeric_limits<double>::infinity();
        for (const Axis axis : {Down, Across}) {
            Band order = parts;
            std::ranges::stable_sort(order, {}, [&](int part) { return coreOf(part, axis).middle(); });
            const auto count = std::ssize(order);
            const auto joined = [](Interval a, Interval b) {
                return Interval{std::min(a.from, b.from), std::max(a.to, b.to)};
            };
            std::vector<Interval> rests(count, coreOf(order.back(), axis));
            for (auto k = count - 2; k >= 0; --k)
                rests[k] = joined(rests[k + 1], coreOf(order[k], axis));
            Interval before = coreOf(order.front(), axis);
            for (std::ptrdiff_t k = 1; k < count; ++k) {
                before = joined(before, coreOf(order[k - 1], axis));
                const double overlap =
                    (before.to - rests[k].from) / std::min(before.length(), rests[k].length());
                // Among equal cuts the middle one wins, and the axes take turns, so that a heap becomes a
                // grid.
                const bool isTurn = std::lround(std::log2(count)) % 2 == axis;
                const double crossing =
                    std::min(overlap, 1.0) + 0.3 * std::abs(2.0 * k / count - 1) + (isTurn ? 0 : 0.05);
                if (crossing < least) {
                    least = crossing;
                    best = {axis, {{order.begin(), order.begin() + k}, {order.begin() + k, order.end()}}};
                }
            }
        }
        return best;
    }

    Tree& tree_;
    std::span<const Element> elements_;
    double bodySize_;
    std::vector<Box> inks_; ///< by part
    Solidity solidity_ = solidities.front();
};

} // namespace

int sliceIntoParts(Tree& tree, std::vector<int> parts, std::span<const Element> elements) {
    if (parts.size() > 1)
        return Slicer(tree, elements).slice(parts, true);
    const Box rough = parts.empty() ? Box{} : tree.parts[parts.front()].rough;
    return tree.add({.children = std::move(parts), .rough = rough});
}

} // namespace inlay::fill
