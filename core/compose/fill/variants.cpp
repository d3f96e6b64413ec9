#include "core/compose/fill/variants.h"

#include "core/compose/fill/fill_children.h"
#include "core/compose/fill/fill_setup.h"
#include "core/compose/label_room.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/resolving.h"
#include "core/layout/fill/arrangements.h"
#include "core/layout/fill/solver.h"
#include "core/layout/fill/tuning.h"
#include "core/support/parallel.h"

namespace inlay {
namespace {

constexpr std::size_t mostVariants = 5;

/// Writes an arrangement as a grid whose cells are those that it was solved to.
class GridWriter {
public:
    GridWriter(const RoughPage& page, const fill::Arrangement& arrangement, double gap)
        : page_(page), arrangement_(arrangement), gap_(gap) {}

    std::vector<Node> childrenOf(int index) const {
        const fill::Part& part = arrangement_.problem.tree.parts[index];
        std::vector<Node> children;
        for (const int child : part.children) {
            Node node = nodeOf(child);
            node.remove(field::frame);
            node.remove(field::cellScale);
            if (!node.get(field::locked)) {
                node.remove(field::pin);
                node.remove(field::heldSize);
            }
            node.set(field::weight,
                     std::max(1.0, std::round(
                                       intervalOf(arrangement_.placement.cells[child], part.axis).length())));
            keepRigidSize(node, child);
            children.push_back(std::move(node));
        }
        return children;
    }

private:
    Node nodeOf(int index) const {
        const fill::Part& part = arrangement_.problem.tree.parts[index];
        const Node* original = index < std::ssize(page_.nodes) ? page_.nodes[index] : nullptr;
        Node node = original ? *original : Node();
        if (part.isLeaf()) {
            if (part.element == arrangement_.lead && arrangement_.problem.elements[part.element].main == true)
                node.set(field::central, true);
            return node;
        }
        node.set(field::flow, part.axis == Across ? Flow::Horizontal : Flow::Vertical);
        node.set(field::gap, gap_);
        node.children = childrenOf(index);
        return node;
    }

    /// What a fill cannot resize would otherwise take the size of its new cell.
    void keepRigidSize(Node& node, int index) const {
        const fill::Part& part = arrangement_.problem.tree.parts[index];
        if (!part.isLeaf() || page_.problem.elements[part.element].kind != fill::Kind::Rigid)
            return;
        const Box& rough = page_.problem.elements[part.element].rough;
        node.set(field::heldSize, page_.mounts[part.element].poseOf(rough).box.size());
    }

    const RoughPage& page_;
    const fill::Arrangement& arrangement_;
    double gap_;
};

/// Hidden and floating elements have no cells, and must not be lost with the rows and columns that held them.
void keepUnplaced(const Node& from, const RoughPage& page, Node& variant) {
    for (const Node& child : from.children) {
        const auto part = std::ranges::find(page.nodes, &child);
        if (part == page.nodes.end()) {
            variant.children.push_back(child);
            variant.children.back().remove(field::frame);
        } else if (!page.problem.tree.parts[part - page.nodes.begin()].isLeaf()) {
            keepUnplaced(child, page, variant);
        }
    }
}

} // namespace

std::vector<Node> variantsOf(const Document& original, const QString& groupId, Size size, MediaLibrary& media,
                             const std::stop_token& stop) {
    Document document = resolved(original, {});
    Node withoutFloating = document.root;
    reserveLabelRoom(document.root, liftFloating(withoutFloating, PageKind::Main), PageKind::Main);
    const Node* group = findNode(document.root, groupId);
    const Members members = group ? membersOf(*group, size) : Members();
    if (members.cells.empty())
        return {};
    Sources sources(media.files, document);
    const ComposeOptions options{.stop = stop};
    const Context context{document, options, media, sources};
    FillChildren children(members.cells, document.results.value(groupId), context);
    while (!children.readyToTrace())
        children.step();
    const RoughPage page = setUpFill(*group, size, members, children.roughContents(), context);

    std::vector<fill::Arrangement> arrangements = arrangementsOf(page.problem);
    arrangements.push_back({.problem = page.problem});
    forEachInParallel(arrangements.size(), [&](std::size_t i) {
        throwIfStopped(stop);
        judge(arrangements[i]);
    });
    const std::vector<Box> current = arrangements.back().placement.boxes;
    arrangements.pop_back();

    const double gap =
        std::round(group->get(field::margin) * fill::tuning::unitSpacing(group->get(field::closeness)));
    std::vector<Node> variants;
    for (const fill::Arrangement& arrangement : bestOf(std::move(arrangements), current, mostVariants)) {
        Node& variant = variants.emplace_back(*group);
        variant.set(field::flow, Flow::Vertical);
        variant.set(field::gap, std::min(gap, field::gap.max));
        variant.children =
            GridWriter(page, arrangement, variant.get(field::gap)).childrenOf(arrangement.problem.tree.root);
        keepUnplaced(*group, page, variant);
        unresolve(variant, document, original);
        // New rows and columns get ids that nothing in the document has.
        QSet<QString> taken = idsIn(document.root) - idsIn(variant);
        assignIds(variant, taken);
    }
    return variants;
}

void applyVariant(Document& document, const Node& variant) {
    if (Node* group = findNode(document.root, variant.id)) {
        *group = variant;
        document.results.remove(variant.id);
    }
}

} // namespace inlay
