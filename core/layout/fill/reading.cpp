#include "core/layout/fill/reading.h"

#include "core/layout/fill/tuning.h"

#include <map>

namespace inlay::fill {
namespace {

constexpr double clearlyLarger = 1.12;
constexpr int clearlyBolder = 150;
constexpr int boldWeight = 600;
// In font sizes, end to end.
constexpr double longestHeading = 36;
constexpr double longestNumber = 6;
constexpr double longestFooter = 140;
constexpr int mostHeaderParts = 3;

bool standsOut(const TextShape& text, const TextShape& from) {
    return text.fontSize >= from.fontSize * clearlyLarger ||
           (text.fontSize >= from.fontSize && text.fontWeight >= from.fontWeight + clearlyBolder);
}

class Reader {
public:
    Reader(const Tree& tree, std::span<const Element> elements)
        : tree_(tree), elements_(elements), reading_{std::vector<bool>(tree.parts.size())} {
        reading_.bodySize = bodySizeOf(elements);
    }

    Reading read() {
        findEnds();
        findMainPicture();
        for (int part = 0; part < std::ssize(tree_.parts); ++part)
            joinChildren(part);
        return std::move(reading_);
    }

private:
    bool isText(int part) const { return holdsOnlyText(tree_, part, elements_); }

    const TextShape& firstTextIn(int part) const {
        const Part& own = tree_.parts[part];
        return own.isLeaf() ? elements_[own.element].text : firstTextIn(own.children.front());
    }

    const TextShape& lastTextIn(int part) const {
        const Part& own = tree_.parts[part];
        return own.isLeaf() ? elements_[own.element].text : lastTextIn(own.children.back());
    }

    /// How many things lie side by side in it.
    std::size_t breadthOf(int part) const {
        const Part& own = tree_.parts[part];
        return !own.isLeaf() && own.axis == Across ? own.children.size() : 1;
    }

    void findEnds() {
        const Part& root = tree_.parts[tree_.root];
        const std::vector<int>& bands = root.children;
        if (root.axis != Down || bands.size() < 2)
            return;
        int& count = reading_.headerParts;
        while (count < std::min<int>(mostHeaderParts, std::ssize(bands) - 1) && isText(bands[count]) &&
               (count == 0 || continuesHeader(bands[count - 1], bands[count])))
            ++count;

        if (!isText(bands.back()))
            return;
        const TextShape& last = firstTextIn(bands.back());
        const int before = bands[bands.size() - 2];
        const bool isSmall = last.fontSize < reading_.bodySize;
        const bool mayBeCaption = breadthOf(before) == breadthOf(bands.back());
        reading_.hasFooter = last.totalWidth() <= longestFooter * last.fontSize &&
                             (isSmall || (!mayBeCaption && breadthOf(bands.back()) == 1 &&
                                          last.fontSize == reading_.bodySize));
    }

    /// A title follows a short kicker, and a standfirst follows a title.
    bool continuesHeader(int above, int below) const {
        const TextShape& upper = firstTextIn(above);
        const TextShape& lower = firstTextIn(below);
        const bool afterKicker = above == tree_.parts[tree_.root].children.front() && standsOut(lower, upper);
        return breadthOf(below) == 1 &&
               (afterKicker || (standsOut(upper, lower) && isHeading(upper, reading_.bodySize)));
    }

    void findMainPicture() {
        double largest = 0;
        double second = 0;
        int leader = -1;
        for (int i = 0; i < std::ssize(elements_); ++i) {
            const Element& element = elements_[i];
            if (element.kind != Kind::Picture || element.main == false)
                continue;
            if (element.main) {
                reading_.main = i;
                return;
            }
            // By its longer side, so that a slim picture in a large cell still leads.
            const double side = std::max(element.rough.w, element.rough.h);
            second = std::max(second, std::min(largest, side));
            if (side > largest) {
                largest = side;
                leader = i;
            }
        }
        const double pageArea = tree_.parts[tree_.root].rough.area();
        if (largest >= second * tuning::mainPictureLead && largest * largest > tuning::iconShare * pageArea)
            reading_.main = leader;
    }

    void joinChildren(int index) {
        const Part& part = tree_.parts[index];
        const std::vector<int>& children = part.children;
        const bool isRoot = index == tree_.root;
        const bool whole = part.together || (!isRoot && isCard(part));
        for (int k = 1; k < std::ssize(children); ++k) {
            bool joins = whole;
            if (isRoot && k <= reading_.headerParts)
                joins = k < reading_.headerParts;
            else if (isRoot && reading_.hasFooter && k + 1 == std::ssize(children))
                joins = false;
            else if (!joins)
                joins = part.axis == Down
                            ? followsOn(children, k)
                            : labelsNumber(children[k - 1], children[k]) || (!isRoot && isVignette(part));
            reading_.joinsPrevious[children[k]] = joins;
        }
    }

    /// A column of one figure with a text above it, or with texts below it of which only the first may be a
    /// heading.
    bool isCard(const Part& part) const {
        if (part.axis == Down && part.children.size() == 2 && isText(part.children[0]) &&
            !isText(part.children[1]))
            return tree_.parts[part.children[0]].isLeaf() && tree_.parts[part.children[1]].isLeaf();
        if (part.axis != Down || part.children.size() < 2 || isText(part.children.front()) ||
            !tree_.parts[part.children.front()].isLeaf())
            return false;
        return part.children.size() <= 3 && isText(part.children[1]) && isText(part.children.back()) &&
               (part.children.size() == 2 || !isHeading(firstTextIn(part.children[2]), reading_.bodySize));
    }

    /// A row of nothing but a lesser picture and a text.
    bool isVignette(const Part& row) const {
        const int first = tree_.parts[row.children.front()].element;
        return row.children.size() == 2 && first >= 0 && first != reading_.main && reading_.main >= 0 &&
               elements_[first].kind == Kind::Picture && isText(row.children.back());
    }

    bool labelsNumber(int left, int right) const {
        if (!isText(left) || !isText(right))
            return false;
        const TextShape& number = firstTextIn(left);
        return standsOut(number, firstTextIn(right)) && isNumber(number);
    }

    bool followsOn(const std::vector<int>& column, int k) const {
        const int above = column[k - 1];
        const int below = column[k];
        if (tree_.parts[above].together || tree_.parts[below].together)
            return false;
        if (!isText(above))
            return isText(below) && breadthOf(above) == breadthOf(below) && isCaption(column, k);
        const TextShape& upper = lastTextIn(above);
        if (!isText(below))
            return isHeading(upper, reading_.bodySize) || (k > 1 && introduces(column, k - 1));
        const TextShape& lower = firstTextIn(below);
        return standsOut(upper, lower) && upper.totalWidth() <= longestHeading * upper.fontSize;
    }

    /// Whether a text above a figure is the subheading of its heading, or was put nearer to it than to the
    /// figure before.
    bool introduces(const std::vector<int>& column, int k) const {
        return isText(column[k - 1]) ? reading_.joinsPrevious[column[k]] : isNearerToNext(column, k);
    }

    bool isCaption(const std::vector<int>& column, int k) const {
        return !isHeading(firstTextIn(column[k]), reading_.bodySize) && !isNearerToNext(column, k);
    }

    bool isNearerToNext(const std::vector<int>& column, int k) const {
        if (k + 1 == std::ssize(column) || isText(column[k + 1]))
            return false;
        const Box& own = tree_.parts[column[k]].rough;
        return 1.5 * (tree_.parts[column[k + 1]].rough.y - own.bottom()) + 1 <
               own.y - tree_.parts[column[k - 1]].rough.bottom();
    }

    const Tree& tree_;
    std::span<const Element> elements_;
    Reading reading_;
};

} // namespace

Reading readPage(const Tree& tree, std::span<const Element> elements) {
    return Reader(tree, elements).read();
}

std::vector<int> endsOf(const Tree& tree, const Reading& reading) {
    const std::vector<int>& bands = tree.parts[tree.root].children;
    std::vector<int> ends(bands.begin(), bands.begin() + reading.headerParts);
    if (reading.hasFooter)
        ends.push_back(bands.back());
    return ends;
}

double bodySizeOf(std::span<const Element> elements) {
    std::map<double, double> lengths;
    for (const Element& element : elements) {
        if (element.kind == Kind::Text)
            lengths[element.text.fontSize] += element.text.totalWidth() / element.text.fontSize;
    }
    const auto commonest =
        std::ranges::max_element(lengths, {}, [](const auto& each) { return each.second; });
    return commonest == lengths.end() ? 0 : commonest->first;
}

bool holdsOnlyText(const Tree& tree, int part, std::span<const Element> elements) {
    const Part& own = tree.parts[part];
    if (own.isLeaf())
        return elements[own.element].kind == Kind::Text;
    return !own.children.empty() &&
           std::ranges::all_of(own.children, [&](int child) { return holdsOnlyText(tree, child, elements); });
}

bool isHeading(const TextShape& text, double bodySize) {
    return text.totalWidth() <= longestHeading * text.fontSize &&
           (text.fontSize >= bodySize * clearlyLarger || text.fontWeight >= boldWeight);
}

bool isNumber(const TextShape& text) {
    return text.totalWidth() <= longestNumber * text.fontSize;
}

std::vector<int> unitsOf(const Tree& tree, const Reading& reading, std::size_t elementCount) {
    std::vector<int> units(elementCount, -1);
    for (const Part& part : tree.parts) {
        for (std::size_t k = 1; k < part.children.size(); ++k) {
            const Part& before = tree.parts[part.children[k - 1]];
            const Part& own = tree.parts[part.children[k]];
            if (!reading.joinsPrevious[part.children[k]] || !before.isLeaf() || !own.isLeaf())
                continue;
            if (units[before.element] < 0)
                units[before.element] = before.element;
            units[own.element] = units[before.element];
        }
    }
    return units;
}

} // namespace inlay::fill
