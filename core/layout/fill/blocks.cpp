#include "core/layout/fill/blocks.h"

#include "core/layout/fill/sizes.h"

#include <map>
#include <numeric>

namespace inlay::fill {
namespace {

// Shares of the room that the texts leave, against a chart's.
constexpr double pictureClaim = 0.6;
constexpr double leadClaim = 2.5;
/// The lead's share of that room, however many the others are.
constexpr double leastLeadShare = 0.35;

class Collector {
public:
    Collector(const Structure& structure, Blocks& blocks) : structure_(structure), blocks_(blocks) {}

    void collect(Axis axis, std::span<const int> children) {
        for (auto first = children.begin(); first != children.end();) {
            const auto end = std::find_if(first + 1, children.end(),
                                          [&](int part) { return !structure_.reading.joinsPrevious[part]; });
            const Part& part = structure_.tree.parts[*first];
            if (end - first > 1)
                blocks_.rest.push_back(blocks_.problem.tree.add({.axis = axis, .children = {first, end}}));
            else if (staysWhole(*first))
                blocks_.rest.push_back(*first);
            else
                collect(part.axis, part.children);
            first = end;
        }
    }

private:
    /// A row of small pictures or of numbers stays a row, with their captions.
    bool staysWhole(int index) const {
        const auto& parts = structure_.tree.parts;
        const Part& part = parts[index];
        const auto isSmallFigure = [&](int child) {
            const int first =
                parts[parts[child].children.empty() ? child : parts[child].children.front()].element;
            if (first < 0 || first == structure_.reading.main)
                return false;
            const Element& element = blocks_.problem.elements[first];
            return element.kind == Kind::Picture ||
                   (element.kind == Kind::Text && isNumber(element.text) &&
                    holdsOnlyText(structure_.tree, child, blocks_.problem.elements));
        };
        return part.isLeaf() || part.together ||
               (part.axis == Across && part.children.size() >= fewestInWholeRow &&
                part.children.size() <= mostInWholeRow && std::ranges::all_of(part.children, isSmallFigure));
    }

    static constexpr std::size_t fewestInWholeRow = 3;
    static constexpr std::size_t mostInWholeRow = 6;
    const Structure& structure_;
    Blocks& blocks_;
};

void chooseLead(Blocks& blocks, int main) {
    std::pair<int, double> best{-1, 0};
    for (const int block : blocks.rest) {
        blocks.problem.tree.forEachElement(block, [&](int i) {
            const Element& element = blocks.problem.elements[i];
            const int rank = i == main ? 2 : element.kind == Kind::Text || element.main == false ? 0 : 1;
            if (std::pair(rank, element.rough.area()) > best) {
                best = {rank, element.rough.area()};
                blocks.lead = block;
                blocks.leadElement = i;
            }
        });
    }
    std::erase(blocks.rest, blocks.lead);
}

/// Shares the page out, and gives charts and pictures sizes that are modest within their shares.
void stakeClaims(Blocks& blocks) {
    Problem& problem = blocks.problem;
    const auto isSizeable = [&](const Element& element) {
        return element.kind == Kind::Chart ||
               (element.kind == Kind::Picture && !isIcon(element, problem.area));
    };
    constexpr double inkShare = 0.85;
    double room = inkShare * problem.area.area();
    double shares = 0;
    for (int i = 0; i < std::ssize(problem.elements); ++i) {
        const Element& element = problem.elements[i];
        constexpr double raggedness = 1.5;
        blocks.claims.push_back(isSizeable(element) ? (element.kind == Kind::Chart ? 1 : pictureClaim)
                                : element.kind == Kind::Text
                                    ? raggedness *
                                          std::max(element.text.totalWidth(), element.text.fontSize) *
                                          element.text.leading
                                    : element.rough.area());
        if (!isSizeable(element))
            room -= blocks.claims[i];
        else if (i != blocks.leadElement)
            shares += blocks.claims[i];
    }
    if (isSizeable(problem.elements[blocks.leadElement]))
        shares += blocks.claims[blocks.leadElement] =
            std::max(leadClaim, shares * leastLeadShare / (1 - leastLeadShare));
    room = std::max(room, (1 - inkShare) * problem.area.area());

    for (int i = 0; i < std::ssize(problem.elements); ++i) {
        Element& element = problem.elements[i];
        if (!isSizeable(element))
            continue;
        constexpr double modesty = 0.65;
        constexpr Interval chartAspects{1, 1.9};
        blocks.claims[i] *= room / shares;
        const double own = element.rough.w / element.rough.h;
        const double aspect =
            element.kind == Kind::Chart ? std::clamp(own, chartAspects.from, chartAspects.to) : own;
        // A slim picture cannot take its whole claim.
        const double width = std::min({std::sqrt(modesty * blocks.claims[i] * aspect),
                                       modesty * problem.area.w, modesty * problem.area.h * aspect});
        element.rough = Box::of({width, width / aspect});
        if (element.kind == Kind::Picture)
            element.main = i == blocks.leadElement;
    }
}

void roughOutPart(Problem& problem, int index, const Box& cell, const Blocks& blocks) {
    Tree& tree = problem.tree;
    tree.parts[index].rough = cell;
    const Axis axis = tree.parts[index].axis;
    // Like things side by side get equal shares, whatever the lengths of their texts.
    using Pattern =
        std::pair<int, std::vector<Kind>>; // the part itself if it is like no other, and its kinds
    std::vector<Pattern> patterns;
    std::map<Pattern, std::vector<double>> claims;
    for (const int child : tree.parts[index].children) {
        Pattern& pattern = patterns.emplace_back(axis == Down ? child : -1, std::vector<Kind>());
        double claim = 0;
        tree.forEachElement(child, [&](int i) {
            pattern.second.push_back(problem.elements[i].kind);
            claim += blocks.claims[i];
            pattern.first = i == blocks.leadElement ? child : pattern.first;
        });
        claims[pattern].push_back(claim);
    }
    double total = 0;
    for (const auto& [pattern, likes] : claims)
        total += std::accumulate(likes.begin(), likes.end(), 0.0);
    double next = intervalOf(cell, axis).from;
    for (std::size_t k = 0; k < patterns.size(); ++k) {
        const std::vector<double>& likes = claims[patterns[k]];
        const double share =
            std::accumulate(likes.begin(), likes.end(), 0.0) / static_cast<double>(likes.size()) / total;
        Box own = cell;
        setInterval(own, axis, {next, next + share * intervalOf(cell, axis).length()});
        next = intervalOf(own, axis).to;
        roughOutPart(problem, tree.parts[index].children[k], own, blocks);
    }
}

} // namespace

Blocks blocksOf(const Problem& problem) {
    Blocks blocks{problem};
    const Structure structure = structureOf(problem, problem.tree);
    const Part& root = problem.tree.parts[problem.tree.root];
    const std::span<const int> bands = root.children;
    const std::span<const int> header = bands.first(structure.reading.headerParts);
    const std::span<const int> footer = bands.last(structure.reading.hasFooter ? 1 : 0);
    blocks.header = {header.begin(), header.end()};
    blocks.footer = {footer.begin(), footer.end()};
    Collector(structure, blocks)
        .collect(root.axis, bands.subspan(header.size(), bands.size() - header.size() - footer.size()));
    if (blocks.rest.empty())
        return blocks;

    // The rows and columns that were taken apart must not be read again.
    auto& parts = blocks.problem.tree.parts;
    std::vector<bool> kept(parts.size());
    const auto keep = [&](const auto& self, int part) -> void {
        kept[part] = true;
        for (const int child : parts[part].children)
            self(self, child);
    };
    for (const std::vector<int>* list : {&blocks.header, &blocks.footer, &blocks.rest})
        std::ranges::for_each(*list, [&](int part) { keep(keep, part); });
    for (std::size_t part = 0; part < parts.size(); ++part) {
        parts[part].fixed.reset();
        parts[part].size.reset();
        if (!kept[part])
            parts[part].children.clear();
    }
    chooseLead(blocks, structure.reading.main);
    stakeClaims(blocks);
    return blocks;
}

void roughOut(Problem& problem, const Blocks& blocks) {
    roughOutPart(problem, problem.tree.root, problem.area, blocks);
}

} // namespace inlay::fill
