#include "core/compose/pack/members.h"

#include "core/document/fields/common.h"
#include "core/document/kinds.h"
#include "core/media/library.h"
#include "core/media/text/text_drawing.h"
#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/parallel.h"

#include "core/compose/growing.h"
#include "core/compose/leaf.h"
#include <atomic>

namespace inlay::packing {
namespace {

constexpr double pictureSide = 256;
constexpr Size usualCell{360, 270};

/// Enough for about a cell to a pixel, as elements usually come out, in bounded memory.
int cellsForOneOf(std::size_t count) {
    return count <= 40 ? 256 : count <= 600 ? 128 : 64;
}

void measurePicture(Member& member, const Context& context) {
    try {
        const Size natural = pictureOf(*member.node, context)->naturalSize;
        member.sourceScale = std::max(natural.w, natural.h) / pictureSide;
        member.cell = natural * (1 / *member.sourceScale);
    } catch (const InputError&) {
        // Its arranger will stand in for it, and say why.
        member.cell = usualCell;
    }
}

void measureCell(Member& member, const Context& context) {
    constexpr double longestLine = 14; // font sizes
    const Node& node = *member.node;
    const Box frame = node.get(field::frame);
    if (isPicture(node) && (frame.empty() || !node.get(field::locked)))
        return measurePicture(member, context);
    member.cell = frame.empty() ? usualCell : frame.size();
    if (node.kind() == NodeKind::Text) {
        const TextStyle style = textStyleOf(node);
        const RichText text = richTextOf(node);
        const double inset = textInsetOf(node);
        const double widestWord = std::ceil(widestWordOf(text, style)) + 1;
        if (frame.empty()) {
            const Size block = measureText(text, style, std::max(widestWord, longestLine * style.font.size));
            member.cell = Box::of({std::ceil(block.w) + 1, std::ceil(block.h) + 1}).grown(inset).size();
        } else if (!node.get(field::locked)) {
            member.cell.w = std::max(member.cell.w, widestWord + 2 * inset);
        }
    }
    if (isPanel(node))
        member.cell.h = std::max(member.cell.h, neededHeight(node, member.cell.w));
    if (node.kind() == NodeKind::Text || !frame.empty())
        member.sourceScale = 1;
}

std::optional<Pose> lockedPose(const Member& member, Size size, const LayoutResult& earlier) {
    const Node& node = *member.node;
    if (!node.get(field::locked))
        return std::nullopt;
    const auto pin = node.find(field::pin);
    const auto pinned = [&](Size own) { return Box::around(Box::of(size).pointAt(*pin), own); };
    if (const Box frame = node.get(field::frame); !frame.empty())
        return Pose{pin ? pinned(frame.size()) : frame, node.get(field::rotation)};
    if (const auto was = earlier.poses.find(node.id); was != earlier.poses.end() && !earlier.size.empty()) {
        const Box box = Transform(earlier.size, {Box::of(size)}).map(*was).box;
        return Pose{earlier.size == size ? was->box : fitted(member.cell, box), was->rotation};
    }
    if (pin && node.kind() == NodeKind::Text)
        return Pose{pinned(member.cell), node.get(field::rotation)};
    return std::nullopt;
}

void trace(Member& member, std::size_t count, MediaLibrary& media) {
    if (!member.cutout && member.arranger->settled())
        member.cutout =
            traceCutout(member.arranger->fragment().items, *member.node, cellsForOneOf(count), media);
}

} // namespace

std::vector<Member> loadMembers(const Node& group, Size size, const LayoutResult& earlier,
                                const Context& context) {
    std::vector<Member> members;
    for (const Node& child : group.children)
        if (!child.get(field::hidden))
            members.push_back({&child});
    if (std::ssize(members) > limits::inkElements)
        throw InputError(QString("%1 has %2 elements, and a pack layout takes at most %3")
                             .arg(quotedName(group), QString::number(members.size()),
                                  QString::number(limits::inkElements)));
    std::atomic<int> done = 0;
    forEachInParallel(members.size(), [&](std::size_t i) {
        throwIfStopped(context.options.stop);
        Member& member = members[i];
        measureCell(member, context);
        member.fixed = lockedPose(member, size, earlier);
        member.arranger = makeArranger(*member.node, member.cell, context);
        trace(member, members.size(), context.media);
        if (context.options.progress)
            context.options.progress(++done, static_cast<int>(members.size()));
    });
    return members;
}

void traceLatecomers(std::span<Member> members, MediaLibrary& media) {
    for (Member& member : members)
        trace(member, members.size(), media);
}

} // namespace inlay::packing
