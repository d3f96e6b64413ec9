#include "core/layout/fill/structure.h"

#include "core/layout/fill/tuning.h"

#include <string>

namespace inlay::fill {
namespace {

bool nearlyEqual(double a, double b, double share) {
    return std::abs(a - b) <= share * std::max(a, b);
}

class Analysis {
public:
    Analysis(const Problem& problem, Tree tree)
        : problem_(problem), elements_(problem.elements), result_{std::move(tree)},
          parts_(result_.tree.parts), rules_(result_.rules), patterns_(parts_.size()) {
        result_.reading = readPage(result_.tree, elements_);
        rules_.resize(parts_.size());
        result_.leaves.resize(elements_.size());
        result_.units = unitsOf(result_.tree, result_.reading, elements_.size());
    }

    Structure run() {
        visit(result_.tree.root, 0);
        for (const int part : result_.tree.floating)
            visit(part, 0);
        // From the leaves up, so that twin columns end with the first one's models.
        for (std::size_t depth = result_.levels.size(); depth-- > 0;) {
            for (const int part : result_.levels[depth])
                findLikes(part);
        }
        for (const auto& level : result_.levels) {
            for (const int part : level) {
                describeChildren(part);
                if (parts_[part].axis == Across)
                    findLevelCharts(parts_[part]);
            }
        }
        for (const Axis axis : axes) {
            findLines(axis, 0);
            findLines(axis, 1);
        }
        return std::move(result_);
    }

private:
    void visit(int index, std::size_t depth) {
        result_.levels.resize(std::max(result_.levels.size(), depth + 1));
        result_.levels[depth].push_back(index);
        rules_[index].model = index;
        const Part& part = parts_[index];
        std::string& pattern = patterns_[index];
        if (part.isLeaf()) {
            result_.leaves[part.element] = index;
            const bool isMain = part.element == result_.reading.main;
            pattern = isMain ? 'M' : "TCPR"[static_cast<int>(elements_[part.element].kind)];
            return;
        }
        pattern += part.axis == Across ? '(' : '[';
        for (const int child : part.children) {
            rules_[child].parent = index;
            visit(child, depth + 1);
            pattern += patterns_[child];
        }
        pattern += ')';
    }

    bool holds(int part, char kind) const { return patterns_[part].find(kind) != std::string::npos; }
    bool isText(int part) const { return patterns_[part].find_first_of("CPMR") == std::string::npos; }
    std::string figuresOf(int part) const {
        std::string figures = patterns_[part];
        std::erase_if(figures, [](char letter) { return letter == 'T' || letter == '[' || letter == ')'; });
        return figures;
    }
    double roughLength(int part, Axis axis) const { return intervalOf(parts_[part].rough, axis).length(); }

    int modelOf(int part) const {
        while (rules_[part].model != part)
            part = rules_[part].model;
        return part;
    }

    void makeAlike(int a, int b) {
        const int first = modelOf(a);
        const int second = modelOf(b);
        rules_[std::max(first, second)].model = std::min(first, second);
        rules_[a].hasLikes = rules_[b].hasLikes = true;
    }

    /// Whether the designer has asked for the same of both.
    bool treatedAlike(int a, int b) const {
        const auto describe = [&](int part) {
            std::vector<double> growths;
            bool loose = false;
            result_.tree.forEachElement(part, [&](int i) {
                growths.push_back(elements_[i].weights.growth);
                loose = loose || elements_[i].weights.alignment < tuning::leastAlignment;
            });
            const bool resized = parts_[part].size && !parts_[part].fixed;
            return resized || growths.empty() ||
                           (loose && problem_.weights.alignment >= tuning::leastAlignment)
                       ? std::nullopt
                       : std::optional(std::ranges::max(growths));
        };
        const auto first = describe(a);
        return first && first == describe(b);
    }

    bool areAlike(int a, int b, Axis axis) const {
        if (holds(a, 'M') || holds(b, 'M'))
            return false;
        const bool samePattern = patterns_[a] == patterns_[b];
        const bool bothColumns = axis == Across && !parts_[a].isLeaf() && !parts_[b].isLeaf();
        // A chart without a caption is still like one that has one.
        const bool sameFigure = axis == Across && figuresOf(a) == "C" && figuresOf(b) == "C";
        if (!(samePattern || bothColumns || sameFigure) || (axis == Down && isText(a)))
            return false;
        if (patterns_[a] == "T" &&
            elements_[parts_[a].element].text.fontSize != elements_[parts_[b].element].text.fontSize)
            return false;
        return nearlyEqual(roughLength(a, axis), roughLength(b, axis), tuning::likeLengths) &&
               treatedAlike(a, b);
    }

    /// Columns of one pattern, whose rows were about as high.
    bool areTwins(int a, int b) const {
        if (parts_[a].isLeaf() || patterns_[a] != patterns_[b] || !treatedAlike(a, b))
            return false;
        return std::ranges::equal(parts_[a].children, parts_[b].children, [&](int first, int second) {
            return isText(first) || nearlyEqual(roughLength(first, Down), roughLength(second, Down),
                                                tuning::likeLengthsInCards);
        });
    }

    void findLikes(int index) {
        const Part& part = parts_[index];
        std::vector<int> models;
        std::vector<int> columns;
        for (const int child : part.children) {
            const auto model =
                std::ranges::find_if(models, [&](int other) { return areAlike(other, child, part.axis); });
            model != models.end() ? makeAlike(*model, child) : models.push_back(child);
            if (part.axis != Across || parts_[child].isLeaf() || parts_[child].axis != Down)
                continue;
            const auto twin =
                std::ranges::find_if(columns, [&](int other) { return areTwins(other, child); });
            if (twin == columns.end()) {
                columns.push_back(child);
                continue;
            }
            for (std::size_t k = 0; k < parts_[child].children.size(); ++k)
                makeAlike(parts_[*twin].children[k], parts_[child].children[k]);
        }
        const auto isLoosePicture = [&](int child) {
            return patterns_[child] == "P" && (parts_[child].fixed || !parts_[child].size) &&
                   treatedAlike(child, part.children.front()) &&
                   nearlyEqual(roughLength(child, Down), roughLength(part.children.front(), Down),
                               tuning::likeLengthsInCards);
        };
        rules_[index].isShelf = part.axis == Across && part.children.size() > 1 &&
                                std::ranges::all_of(part.children, isLoosePicture);
    }

    /// Calls `visit` with the elements at one end of a part.
    template <class Visit>
    void forEachAtEnd(int index, Axis axis, int end, const Visit& visit) const {
        const Part& part = parts_[index];
        if (part.isLeaf())
            visit(elements_[part.element]);
        else if (part.axis == axis && !part.children.empty())
            forEachAtEnd(end == 0 ? part.children.front() : part.children.back(), axis, end, visit);
        else
            std::ranges::for_each(part.children, [&](int child) { forEachAtEnd(child, axis, end, visit); });
    }

    bool isStraight(int part, Axis axis, int end) const {
        bool straight = false;
        forEachAtEnd(part, axis, end, [&](const Element& element) {
            straight = straight ||
                       (element.hasEdgeAt(axis, end) && element.weights.alignment >= tuning::leastAlignment);
        });
        return straight;
    }

    double gapBefore(int before, int after, Axis axis) const {
        double gap = 0;
        const auto widen = [&](const Element& element) {
            gap = std::max(gap, result_.reading.joinsPrevious[after] ? element.margin
                                                                     : gapBetweenUnits(element, element));
        };
        forEachAtEnd(before, axis, 1, widen);
        forEachAtEnd(after, axis, 0, widen);
        return gap;
    }

    /// The page's main divisions get wider gaps, so that they read as such.
    double emphasisOf(int parent, std::size_t k) const {
        const Reading& reading = result_.reading;
        const Part& part = parts_[parent];
        const bool isFooter = reading.hasFooter && k + 1 == part.children.size();
        if (parent != result_.tree.root || reading.headerParts == 0 || isFooter ||
            reading.joinsPrevious[part.children[k]])
            return 1;
        return static_cast<int>(k) == reading.headerParts ? tuning::gapBelowHeader : tuning::gapBetweenBands;
    }

    void describeChildren(int index) {
        const Part& part = parts_[index];
        const std::vector<int>& children = part.children;
        std::vector<int> flexible;
        for (std::size_t k = 0; k < children.size(); ++k) {
            Rules& own = rules_[children[k]];
            own.model = modelOf(children[k]);
            own.next = k + 1 < children.size() ? children[k + 1] : -1;
            own.gapBefore =
                k > 0 ? gapBefore(children[k - 1], children[k], part.axis) * emphasisOf(index, k) : 0;
            own.straight = {isStraight(children[k], part.axis, 0), isStraight(children[k], part.axis, 1)};
            own.gravity = gravityOf(index, k);
            if ((part.axis == Across || !isText(children[k])) &&
                std::ranges::find(flexible, own.model) == flexible.end())
                flexible.push_back(own.model);
        }
        if (flexible.size() < 2 || rules_[index].isShelf)
            return;
        // Only the ratio of two lengths matters.
        flexible.resize(flexible.size() == 2 ? 1 : flexible.size());
        for (const int model : flexible) {
            if (std::ranges::find(result_.variables, model) == result_.variables.end())
                result_.variables.push_back(model);
        }
    }

    /// A figure leans toward its caption or heading, and takes that text's alignment.
    Vec2 gravityOf(int parent, std::size_t k) const {
        const std::vector<int>& children = parts_[parent].children;
        const Part& own = parts_[children[k]];
        const bool straight = !own.isLeaf() || elements_[own.element].hasStraightEdges();
        Vec2 gravity = straight ? Vec2{sideOf(own.rough, parts_[parent].rough), 0} : Vec2{0.5, 0.5};
        if (parts_[parent].axis == Across) {
            if (straight)
                gravity.x = k == 0 ? 0 : k + 1 == children.size() ? 1 : 0.5;
            return gravity;
        }
        const auto& joins = result_.reading.joinsPrevious;
        const bool hasCaption = k + 1 < children.size() && joins[children[k + 1]];
        if (hasCaption || joins[children[k]]) {
            const Part& text = parts_[children[hasCaption ? k + 1 : k - 1]];
            gravity.y = hasCaption && !holds(children[k], 'C') && !isText(children[k]) ? 1 : 0;
            if (text.isLeaf() && elements_[text.element].kind == Kind::Text && !holds(children[k], 'M'))
                gravity.x = elements_[text.element].text.align;
        }
        return gravity;
    }

    /// 0, 0.5 or 1 for a box at the left, in the middle or at the right of another.
    static double sideOf(const Box& box, const Box& around) {
        const double spare = around.w - box.w;
        return spare < 0.1 * around.w ? 0
                                      : std::round(2 * std::clamp((box.x - around.x) / spare, 0.0, 1.0)) / 2;
    }

    /// Finds the charts of a row that shared their top and their bottom, though some have captions and some
    /// not.
    void findLevelCharts(const Part& row) {
        const double reach = tuning::snapReach(problem_.weights.alignment, problem_.area);
        std::vector<int> charts;
        for (const int child : row.children) {
            if (figuresOf(child) != "C" || !rules_[child].hasLikes)
                continue;
            result_.tree.forEachElement(child, [&](int i) {
                const Part& own = parts_[result_.leaves[i]];
                const Box& model = elements_[charts.empty() ? i : charts.front()].rough;
                if (elements_[i].kind == Kind::Chart && !own.size && !own.fixed &&
                    std::abs(own.rough.h - model.h) <= reach)
                    charts.push_back(i);
            });
        }
        if (charts.size() > 1)
            result_.levelCharts.push_back(std::move(charts));
    }

    /// Gives one line to the inner edges that lay within reach of each other, or of a guide.
    void findLines(Axis axis, int end) {
        std::vector<std::pair<double, int>> edges;
        for (const auto& level : result_.levels) {
            for (const int part : level) {
                const int parent = rules_[part].parent;
                if (parent < 0 || parts_[parent].axis != axis || !rules_[part].straight[end] ||
                    part == (end == 0 ? parts_[parent].children.front() : parts_[parent].children.back()))
                    continue;
                const Interval rough = intervalOf(parts_[part].rough, axis);
                edges.emplace_back(end == 0 ? rough.from : rough.to, part);
            }
        }
        std::ranges::sort(edges);
        const double reach = tuning::snapReach(problem_.weights.alignment, problem_.area);
        double start = -std::numeric_limits<double>::infinity();
        for (const auto& [position, part] : edges) {
            if (position - start > reach) {
                start = position;
                result_.lines.emplace_back();
            }
            rules_[part].lines[end] = static_cast<int>(result_.lines.size()) - 1;
            for (const double guide : problem_.guides[axis]) {
                if (std::abs(guide - position) <= reach)
                    result_.lines.back() = guide;
            }
        }
    }

    const Problem& problem_;
    const std::vector<Element>& elements_;
    Structure result_;
    const std::vector<Part>& parts_;
    std::vector<Rules>& rules_;
    /// By part: a letter for each element's kind, with M for the main picture, in brackets for each stack.
    std::vector<std::string> patterns_;
};

} // namespace

Structure structureOf(const Problem& problem, Tree tree) {
    return Analysis(problem, std::move(tree)).run();
}

double gapBetweenUnits(const Element& a, const Element& b) {
    return std::max(a.margin * tuning::unitSpacing(a.weights.closeness),
                    b.margin * tuning::unitSpacing(b.weights.closeness));
}

} // namespace inlay::fill
