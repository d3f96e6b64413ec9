#include "core/compose/content/intent.h"

#include "core/compose/content/rough_page.h"
#include "core/document/fields/content.h"
#include "core/document/fields/page.h"
#include "core/layout/content/lines.h"
#include "core/layout/fill/reading.h"
#include "core/layout/fill/tuning.h"

#include <map>

namespace inlay {
namespace {

/// Kinds of edge. Those after these are for the rows of like things.
enum EdgeKind : int { Start, Centre, End, FirstRow };
constexpr std::size_t fewestInRow = 3;

/// An element's kind, and its width and height or its font size.
using Likeness = std::tuple<fill::Kind, long, long>;

class IntentReader {
public:
    IntentReader(ContentSetup& setup, const RoughPage& page, const Members& members)
        : problem_(setup.problem), page_(page.problem), members_(members), parts_(page_.tree.parts),
          reading_(readPage(page_.tree, page_.elements)), solverIndices_(members.cells.size(), -1) {
        for (int k = 0; k < std::ssize(setup.cellIndices); ++k) {
            const int i = setup.cellIndices[k];
            problem_.elements[k].isText = page_.elements[i].kind == fill::Kind::Text;
            solverIndices_[i] = k;
        }
        partDistantUnits();
    }

    void addPageLines(bool withMargins) {
        for (const Axis axis : axes) {
            for (const double guide : page_.guides[axis]) {
                for (const EdgeKind kind : {Start, Centre, End})
                    edges_.push_back({-1, axis, kind, guide, 0});
            }
            if (withMargins) {
                edges_.push_back({-1, axis, Start, intervalOf(page_.area, axis).from, 0});
                edges_.push_back({-1, axis, End, intervalOf(page_.area, axis).to, 0});
            }
        }
        if (withMargins)
            edges_.push_back({-1, Across, Centre, page_.area.centre().x, 0});
    }

    void addElementEdges() {
        for (int i = 0; i < std::ssize(page_.elements); ++i) {
            const fill::Element& element = page_.elements[i];
            for (const Axis axis : axes) {
                const Interval own = intervalOf(element.rough, axis);
                if (element.hasEdgeAt(axis, 0))
                    addEdge(i, axis, Start, own.from);
                if (element.hasEdgeAt(axis, 1))
                    addEdge(i, axis, End, own.to);
            }
            if (element.kind == fill::Kind::Text && element.text.align == 0.5)
                addEdge(i, Across, Centre, element.rough.centre().x);
        }
    }

    void addRows() {
        for (const fill::Part& part : parts_) {
            if (part.axis == Across && !part.isLeaf())
                addRow(part);
        }
    }

    void addUnits() {
        const std::vector<int> units = unitsOf(page_.tree, reading_, page_.elements.size());
        for (std::size_t i = 0; i < units.size(); ++i) {
            if (solverIndices_[i] >= 0)
                problem_.elements[solverIndices_[i]].unit = units[i];
        }
        for (const fill::Part& part : parts_) {
            for (std::size_t k = 1; k < part.children.size(); ++k) {
                const int first = solverIndexOf(part.children[k - 1]);
                const int second = solverIndexOf(part.children[k]);
                // A heading comes to its figure, and any other text to what it follows.
                const bool firstStays = !isText(part.children[k - 1]) || isText(part.children[k]);
                if (reading_.joinsPrevious[part.children[k]] && first >= 0 && second >= 0)
                    bonds_.push_back({first, second, part.axis, firstStays});
            }
        }
    }

    /// On a page with margins they stay where they are, and otherwise only before and after the rest.
    void addEnds(bool held) {
        for (const int end : endsOf(page_.tree, reading_)) {
            const bool isFooter = reading_.hasFooter && end == parts_[page_.tree.root].children.back();
            if (!isFooter && end != parts_[page_.tree.root].children.front())
                continue;
            page_.tree.forEachElement(end, [&](int i) {
                if (solverIndices_[i] < 0)
                    return;
                (isFooter ? problem_.footer : problem_.header).push_back(solverIndices_[i]);
                if (held) {
                    edges_.push_back({-1, Down, nextKind_, 0, 0});
                    addEdge(i, Down, nextKind_++, 0);
                }
            });
        }
    }

    void apply() { lineUp(problem_, std::move(edges_), bonds_); }

private:
    /// Closing them up would carry one across the page.
    void partDistantUnits() {
        const double farthest = 0.2 * std::sqrt(page_.area.area());
        for (const fill::Part& part : parts_) {
            for (std::size_t k = 1; k < part.children.size(); ++k) {
                const int first = parts_[part.children[k - 1]].element;
                const int second = parts_[part.children[k]].element;
                if (first >= 0 && second >= 0 &&
                    intervalOf(page_.elements[second].rough, part.axis).from -
                            intervalOf(page_.elements[first].rough, part.axis).to >
                        farthest)
                    reading_.joinsPrevious[part.children[k]] = false;
            }
        }
    }

    bool keepsLines(int element) const {
        return solverIndices_[element] >= 0 &&
               page_.elements[element].weights.alignment >= fill::tuning::leastAlignment;
    }
    bool isText(int part) const { return holdsOnlyText(page_.tree, part, page_.elements); }
    int solverIndexOf(int part) const {
        return parts_[part].isLeaf() ? solverIndices_[parts_[part].element] : -1;
    }

    void addEdge(int element, Axis axis, int kind, double position) {
        const double reach = fill::tuning::snapReach(page_.elements[element].weights.alignment, page_.area);
        if (keepsLines(element))
            edges_.push_back({solverIndices_[element], axis, kind, position, reach});
    }

    int firstElementIn(int part) const {
        while (!parts_[part].isLeaf() && !parts_[part].children.empty())
            part = parts_[part].children.front();
        return parts_[part].element;
    }

    /// Texts of one size share their top. Several pictures or charts of one size share their middle, and
    /// their gaps if those were about equal.
    void addRow(const fill::Part& row) {
        std::map<Likeness, std::vector<int>> likes;
        for (const int child : row.children) {
            const int i = firstElementIn(child);
            if (i < 0 || !keepsLines(i))
                continue;
            const fill::Element& element = page_.elements[i];
            const Size size = element.kind == fill::Kind::Text ? Size{element.text.fontSize, 0}
                                                               : members_.cells[i].pose.box.size();
            likes[{element.kind, std::lround(size.w), std::lround(size.h)}].push_back(i);
        }
        for (const auto& [key, elements] : likes) {
            const fill::Kind kind = std::get<0>(key);
            if (kind != fill::Kind::Text && elements.size() < fewestInRow)
                continue;
            for (const int i : elements) {
                addEdge(i, Down, nextKind_,
                        kind == fill::Kind::Text ? page_.elements[i].rough.y
                                                 : members_.cells[i].pose.box.centre().y);
            }
            ++nextKind_;
            if (kind == fill::Kind::Picture)
                addColumns(key, elements);
            for (std::size_t k = 2; k < elements.size(); ++k)
                addSpacing({elements[k - 2], elements[k - 1], elements[k]});
        }
    }

    /// Rows of like pictures, one below the other, also keep their columns.
    void addColumns(const Likeness& likeness, std::span<const int> pictures) {
        const auto [entry, isNew] = columnKinds_.try_emplace(likeness, nextKind_);
        nextKind_ += isNew ? 1 : 0;
        for (const int i : pictures)
            addEdge(i, Across, entry->second, members_.cells[i].pose.box.centre().x);
    }

    void addSpacing(std::array<int, 3> row) {
        const auto xOf = [&](int k) { return members_.cells[row[k]].pose.box.x; };
        const double reach = fill::tuning::snapReach(page_.weights.alignment, page_.area);
        if (std::abs(xOf(0) - 2 * xOf(1) + xOf(2)) <= 2 * reach)
            problem_.spacings.push_back(
                {solverIndices_[row[0]], solverIndices_[row[1]], solverIndices_[row[2]]});
    }

    content::Problem& problem_;
    const fill::Problem& page_;
    const Members& members_;
    const std::vector<fill::Part>& parts_;
    fill::Reading reading_;
    /// By cell; -1 for one without ink.
    std::vector<int> solverIndices_;
    std::vector<content::Edge> edges_;
    std::vector<content::Bond> bonds_;
    std::map<Likeness, int> columnKinds_;
    int nextKind_ = FirstRow;
};

} // namespace

void keepIntent(ContentSetup& setup, const Node& group, const Members& members,
                std::span<const Contents> contents, const Context& context) {
    const RoughPage page = readRoughPage(group, members, contents, context);
    // A page that is cut or enlarged to suit its ink gets its margins back afterwards.
    const bool hasMargins = &group == &context.document.root &&
                            context.document.page.get(field::pageMargin) > 0 &&
                            group.get(field::fit) == Fit::None;
    IntentReader reader(setup, page, members);
    reader.addPageLines(hasMargins);
    reader.addElementEdges();
    reader.addRows();
    reader.addUnits();
    reader.addEnds(hasMargins);
    reader.apply();
}

} // namespace inlay
