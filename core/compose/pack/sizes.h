#pragma once

#include "core/compose/pack/joined_table.h"

namespace inlay::packing {

/// The values of `sizeBy` that name no column.
inline constexpr QLatin1String equalSizes{"equal"};
inline constexpr QLatin1String sourceSizes{"source"};

/// A scale for each member's cell, so that they stand to each other as the group's `sizeBy` says. Adds to
/// `warnings`, and throws InputError.
std::vector<double> relativeScales(const Node& group, std::span<const Member* const> members,
                                   const JoinedTable* table, QStringList& warnings);

/// Whether most members are texts, which the plate then sizes as it does pictures.
bool areWords(std::span<const Member* const> members);
/// Whether `sizeBy` names a column.
bool sizesByColumn(const Properties& group);

/// The members' ink area at those scales.
double inkAreaOf(std::span<const Member* const> members, std::span<const double> scales);

/// The room that it takes, to the eye and on the plate: somewhere between its ink and its hull.
double bulkOf(const Member& member);

/// A fill that looks full, and leaves the members room to find their order. Spindly ones get less, and so do
/// all where captions and the like take `otherShare` of the container.
double comfortableFill(std::span<const Member* const> members, std::span<const double> scales,
                       double otherShare);

} // namespace inlay::packing
