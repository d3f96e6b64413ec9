#pragma once

#include "core/compose/pack/keys.h"

namespace inlay::packing {

/// A pack group with all of its files read.
struct Loaded {
    const Node& group;
    Size size;
    std::vector<Member> members;
    std::optional<JoinedTable> table;
    std::optional<Item> shape;
    Captions captions;
    KeyPlaces keys;
    /// What the padding, the keys and the legend leave to the elements.
    Box area;
    QList<QColor> palette;
    QByteArray tableDigest;
    QByteArray shapeDigest;
    /// Why the table, the shape or the captions could not be read. The plate then does without.
    std::vector<Problem> faults;

    const JoinedTable* joined() const { return table ? &*table : nullptr; }
};

/// Throws InputError and Cancelled.
Loaded load(const Node& group, Size size, const LayoutResult& earlier, const Context& context);

} // namespace inlay::packing
