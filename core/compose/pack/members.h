#pragma once

#include "core/compose/arranger.h"
#include "core/compose/pack/cutout.h"

namespace inlay::packing {

/// One child of a pack group. It is laid out in a cell of its own, which the plate scales as a whole.
struct Member {
    const Node* node = nullptr;
    Size cell;
    /// From the cell's units to the pixels that it was drawn in. Unset if it has no size of its own.
    std::optional<double> sourceScale;
    ArrangerPtr arranger;
    std::optional<Cutout> cutout; ///< once its own layout has settled
    /// Where a locked one lies, as an obstacle to the rest.
    std::optional<Pose> fixed;
};

/// The group's visible children, loaded in parallel and with progress. `earlier` tells where those lie that
/// are locked without a frame. Throws InputError past the limit, and Cancelled.
std::vector<Member> loadMembers(const Node& group, Size size, const LayoutResult& earlier,
                                const Context& context);

/// Traces those whose own layouts have settled since they were loaded.
void traceLatecomers(std::span<Member> members, MediaLibrary& media);

} // namespace inlay::packing
