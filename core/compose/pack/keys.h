#pragma once

#include "core/compose/pack/captions.h"

namespace inlay::packing {

/// The strips that a plate's keys take from its box, and what they leave.
struct KeyPlaces {
    Box plate;
    Box numbers;
    int columns = 0; ///< of the numbers
    Box sizes;
};

/// The numbers stand to the right of a wide plate, and under a tall one. Adds to `warnings`.
KeyPlaces placeKeys(const Node& group, const Box& box, const Captions& captions, std::size_t count,
                    MediaLibrary& media, QStringList& warnings);

/// The captions after their numbers, which count from 1.
DrawingPtr drawNumberKey(const QStringList& words, const KeyPlaces& places, const TextStyle& style,
                         MediaLibrary& media);

/// Discs with the ink areas of some round values of the column. `poses` are the members', by id. Null if no
/// member has a size.
DrawingPtr drawSizeKey(const JoinedTable& table, const Column& column, std::span<const Member> members,
                       const QMap<QString, Pose>& poses, Size size, const TextStyle& style,
                       MediaLibrary& media);

} // namespace inlay::packing
