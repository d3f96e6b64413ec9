#include "core/compose/content/rough_page.h"

#include "core/compose/content/text_block.h"
#include "core/compose/ink.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/kinds.h"
#include "core/layout/fill/slicing.h"
#include "core/support/errors.h"
#include "core/support/parallel.h"

namespace inlay {
namespace {

fill::InkMapPtr inkMapOf(std::span<const Item> items, const InkStyle& style, std::size_t among,
                         MediaLibrary& media) {
    // Many elements are each small on the page.
    const int cells = among <= 64 ? 384 : among <= 512 ? 128 : 48;
    IdentityKey key = inkKeyOf(items, style);
    key.add(cells);
    return key.lookUp(media, [&]() -> fill::InkMapPtr {
        const Mask mask = traceMask(items, style, cells);
        return mask.blank() ? nullptr : std::make_shared<fill::InkMap>(mask);
    });
}

fill::Weights weightsOf(const Node& element, const Node& group) {
    return {inherited(field::closeness, element, group), inherited(field::alignment, element, group),
            inherited(field::growth, element, group), group.get(field::balance)};
}

Mount readText(const Cell& cell, MediaLibrary& media, fill::Element& element) {
    const auto block = textBlockOf(*cell.node, media);
    element.text = block->shape;
    const fill::TextShape& text = element.text;
    const Mount mount = Mount::ofText(block->above, block->below);
    Box box = cell.pose.box;
    if (text.isBox) {
        element.rough = box;
        return mount;
    }
    const double height = text.heightAt ? text.heightAt(box.w) + block->above + block->below
                                        : text.leading * std::max<double>(1, wrapWords(text, box.w).size());
    box.y += (box.h - height) * static_cast<int>(cell.node->get(field::verticalAlign)) / 2;
    box.h = height;
    element.rough = mount.boxOf(box);
    return mount;
}

Mount readInk(const Cell& cell, const Contents& contents, std::size_t among, MediaLibrary& media,
              fill::Element& element) {
    const Vec2 corner = cell.pose.box.origin();
    element.ink = inkMapOf(contents.items, inkStyleOf(*cell.node), among, media);
    element.rough = element.ink ? element.ink->bounds().translated(corner) : bounds(cell.pose);
    if (!element.ink)
        element.kind = fill::Kind::Rigid;
    // A picture's pose is its own canvas, without the rest of the cell that it was centred in.
    const Item* picture = isPicture(*cell.node) ? contents.findLeaf(cell.node->id) : nullptr;
    return Mount::scaling(
        picture ? Pose{picture->pose.box.translated(corner), cell.pose.rotation} : cell.pose, element.rough);
}

/// Finds the rows and columns of a hand arrangement.
void sliceByHand(RoughPage& page) {
    fill::Tree& tree = page.problem.tree;
    // The root is the last part.
    const std::vector<int> loose = tree.parts.back().children;
    tree.parts.pop_back();
    page.nodes.pop_back();
    for (const int part : loose) {
        if (tree.parts[part].isLeaf())
            tree.parts[part].rough = page.problem.elements[tree.parts[part].element].rough;
    }
    tree.root = sliceIntoParts(tree, loose, page.problem.elements);
    page.nodes.resize(tree.parts.size());
}

/// A page that is one row or column inside another has its header and footer in the inner one.
void skipWrappers(fill::Tree& tree) {
    while (tree.parts[tree.root].children.size() == 1) {
        const int only = tree.parts[tree.root].children.front();
        if (tree.parts[only].isLeaf() || tree.parts[only].together)
            return;
        tree.parts[tree.root].children.clear();
        tree.root = only;
    }
}

} // namespace

Mount Mount::ofText(double above, double below) {
    Mount mount;
    mount.above_ = above;
    mount.below_ = below;
    return mount;
}

Mount Mount::scaling(const Pose& pose, const Box& ink) {
    Mount mount;
    mount.pose_ = pose;
    mount.ink_ = ink;
    return mount;
}

Pose Mount::poseOf(const Box& box) const {
    if (ink_.empty())
        return {{box.x, box.y - above_, box.w, box.h + above_ + below_}};
    const double scale = box.h / ink_.h;
    return {
        Box::around(box.centre() + (pose_.box.centre() - ink_.centre()) * scale, pose_.box.size() * scale),
        pose_.rotation};
}

Box Mount::boxOf(const Box& pose) const {
    if (ink_.empty())
        return {pose.x, pose.y + above_, pose.w, pose.h - above_ - below_};
    const double scale = std::min(pose.w / pose_.box.w, pose.h / pose_.box.h);
    return Box::around(pose.centre() + (ink_.centre() - pose_.box.centre()) * scale, ink_.size() * scale);
}

RoughPage readRoughPage(const Node& group, const Members& members, std::span<const Contents> contents,
                        const Context& context) {
    const std::size_t count = members.cells.size();
    RoughPage page{{members.tree.parts[members.tree.root].rough, std::vector<fill::Element>(count),
                    members.tree, weightsOf(group, group), guidesAcross(group, context.document)},
                   std::vector<Mount>(count),
                   members.nodes};
    forEachInParallel(count, [&](std::size_t i) {
        throwIfStopped(context.options.stop);
        const Cell& cell = members.cells[i];
        fill::Element& element = page.problem.elements[i];
        element = {fillKindOf(*cell.node), cell.pose.box, inherited(field::margin, *cell.node, group),
                   weightsOf(*cell.node, group), cell.node->find(field::central)};
        if (element.kind == fill::Kind::Text)
            page.mounts[i] = readText(cell, context.media, element);
        else if (element.kind != fill::Kind::Chart)
            page.mounts[i] = readInk(cell, contents[i], count, context.media, element);
    });
    if (isHandArranged(group))
        sliceByHand(page);
    skipWrappers(page.problem.tree);
    return page;
}

} // namespace inlay
