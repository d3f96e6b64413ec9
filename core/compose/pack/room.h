#pragma once

#include "core/compose/pack/members.h"
#include "core/layout/pack/container.h"

namespace inlay::packing {

/// The picture or the word that the group's elements are to fill, fitted to `area`. Nothing if it has
/// neither. Throws InputError.
std::optional<Item> loadShape(const Node& group, const Box& area, const Context& context);

/// The group's shape, less its locked members and `clearance` around them, and within the `rooms` if there
/// are any. Throws InputError if nothing is left.
pack::Container containerOf(const Node& group, const Box& area, const std::optional<Item>& shape,
                            std::span<const Member> members, double clearance, std::span<const Box> rooms,
                            MediaLibrary& media);

} // namespace inlay::packing
