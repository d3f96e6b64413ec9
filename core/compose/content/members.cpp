#include "core/compose/content/members.h"

#include "core/compose/cells.h"
#include "core/compose/growing.h"
#include "core/compose/label_room.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/page.h"
#include "core/document/fields/surface.h"
#include "core/document/guides.h"
#include "core/document/node_types.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

namespace inlay {
namespace {

/// A level line, which takes the width of its column as a text does.
bool isRule(const Node& node) {
    const Box frame = node.get(field::frame);
    return node.get(field::draw) == ShapeKind::Line && frame.w >= frame.h;
}

class Collector {
public:
    explicit Collector(const Node& group) : fills_(fillsItsBox(group)) {
        forEachNode(group, [this](const Node& node) { anchors_.insert(node.get(field::anchor)); });
    }

    int addStack(const Node& grid, const Box& box) {
        fill::Part stack{.axis = grid.get(field::flow) == Flow::Horizontal ? Across : Down,
                         .rough = box,
                         .padding = paddedArea(box.size(), grid.get(field::padding)).x,
                         .together = !isPlainGrid(grid)};
        for (Cell cell : cellsOf(grid, box.size())) {
            cell.pose.box = cell.pose.box.translated(box.origin());
            if (dissolves(*cell.node)) {
                members.grids.push_back({cell.node->id, cell.pose, cell.pose.box.size()});
                stack.children.push_back(addStack(*cell.node, cell.pose.box));
                continue;
            }
            members.cells.push_back(sizedCell(cell));
            stack.children.push_back(add({.element = static_cast<int>(members.cells.size()) - 1,
                                          .rough = bounds(members.cells.back().pose)},
                                         *cell.node));
        }
        return add(std::move(stack), grid);
    }

    Members members;

private:
    /// A fill resizes what is inside a grid that moves as one, and keeps an empty cell to drop things into.
    bool dissolves(const Node& node) const {
        if (!fills_)
            return isPlainGrid(node);
        return node.isGroup() && node.get(field::layout) == Layout::Grid && !node.children.empty() &&
               node.get(field::anchor).isEmpty() && !anchors_.contains(node.id) &&
               node.get(field::rotation) == 0 && node.get(field::zoom) == 1 && !isPanel(node) &&
               node.get(field::opacity) == 1;
    }

    /// What a fill cannot resize is drawn at its held size from the start.
    Cell sizedCell(Cell cell) const {
        // A panel of text hugs its lines, or there would be nothing to close up.
        Box& box = cell.pose.box;
        if (isPanel(*cell.node) && holdsOnlyText(*cell.node) && !cell.node->has(field::frame)) {
            const double needed = neededHeight(*cell.node, box.w);
            box = Box::around(box.centre(), {box.w, needed > 0 ? needed : box.h});
        }
        const std::optional<Size> held = cell.node->find(field::heldSize);
        if (!fills_ || !held || fillKindOf(*cell.node) != fill::Kind::Rigid)
            return scaledCell(cell);
        return {cell.node, {Box::around(cell.pose.box.centre(), *held), cell.pose.rotation}};
    }

    int add(fill::Part part, const Node& node) {
        members.nodes.push_back(&node);
        return members.tree.add(std::move(part));
    }

    bool fills_;
    QSet<QString> anchors_;
};

} // namespace

fill::Kind fillKindOf(const Node& element) {
    if (isEmptyCell(element))
        return fill::Kind::Chart;
    const bool isUpright = element.get(field::rotation) == 0;
    if (isUpright && hasLabelRoom(element))
        return fill::Kind::Chart;
    if (isUpright && element.get(field::zoom) == 1 &&
        ((isPanel(element) && holdsOnlyText(element)) || isRule(element)))
        return fill::Kind::Text;
    if (element.get(field::draw) != ShapeKind::Rectangle)
        return isLine(element) ? fill::Kind::Rigid : fill::Kind::Picture;
    bool scales = true;
    forEachNode(element, [&](const Node& node) {
        scales = scales && (node.isGroup() ? givesCells(node) && !fillsItsBox(node)
                                           : typeOf(node).sizing == Sizing::Scales);
    });
    if (scales)
        return fill::Kind::Picture;
    // Scaling anything else would change its type, and a turned box has no width to fill.
    const Sizing sizing = fillsItsBox(element) ? Sizing::Redraws : typeOf(element).sizing;
    if (!isUpright || sizing == Sizing::Keeps)
        return fill::Kind::Rigid;
    if (sizing == Sizing::Wraps)
        return element.get(field::zoom) == 1 ? fill::Kind::Text : fill::Kind::Rigid;
    return fill::Kind::Chart;
}

Members membersOf(const Node& group, Size size) {
    Collector collector(group);
    Members& members = collector.members;
    members.tree.root = collector.addStack(group, Box::of(size));
    // The group's padding is outside the area that is laid out.
    fill::Part& root = members.tree.parts[members.tree.root];
    root.rough = paddedArea(size, std::exchange(root.padding, 0));
    root.together = false;
    if (std::ssize(members.cells) > limits::inkElements)
        throw InputError(QString("%1 has %2 elements, and a content layout takes at most %3")
                             .arg(quotedName(group), QString::number(members.cells.size()),
                                  QString::number(limits::inkElements)));
    return std::move(members);
}

std::optional<Vec2> fixedCorner(const Cell& cell, Size size) {
    if (const auto pin = cell.node->find(field::pin))
        return Box::around(Box::of(size).pointAt(*pin), cell.pose.box.size()).origin();
    if (cell.node->get(field::locked))
        return cell.pose.box.origin();
    return std::nullopt;
}

double inherited(const NumberField& setting, const Node& element, const Node& group) {
    return element.find(setting).value_or(group.get(setting));
}

std::array<std::vector<double>, 2> guidesAcross(const Node& group, const Document& document) {
    std::array<std::vector<double>, 2> positions;
    if (&group != &document.root)
        return positions;
    const Vec2 corner = paddedArea(document.pageSize(), document.page.get(field::pageMargin)).origin();
    for (const Guide& guide : guidesOf(document.page))
        positions[guide.axis == &Vec2::x ? Across : Down].push_back(guide.position - corner.*guide.axis);
    return positions;
}

Contents contentsOf(const Arranger& child, const Cell& cell) {
    const Size size = cell.pose.box.size();
    Contents contents;
    Fragment fragment = child.fragment();
    contents.append({std::move(fragment.items), std::move(fragment.regions), {}},
                    Transform(size, {Box::of(size), cell.pose.rotation}));
    return contents;
}

} // namespace inlay
