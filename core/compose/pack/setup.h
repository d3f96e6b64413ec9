#pragma once

#include "core/compose/pack/joined_table.h"
#include "core/compose/pack/summary.h"
#include "core/layout/pack/problem.h"

namespace inlay::packing {

/// A pack group with all of its files read.
struct Loaded {
    const Node& group;
    Size size;
    std::vector<Member> members;
    std::optional<JoinedTable> table;
    std::optional<Item> shape;
    /// Of the table and the shape.
    QByteArray digests;
    /// Why either could not be read. The plate then does without.
    std::vector<Problem> faults;
};

/// Throws InputError and Cancelled.
Loaded load(const Node& group, Size size, const LayoutResult& earlier, const Context& context);

/// A group in the solver's terms.
struct Setup {
    /// One for each of the problem's elements. Locked members, and those that paint nothing, have none.
    std::vector<const Member*> members;
    pack::Problem problem;
    std::vector<pack::Feature> features;
    /// Its fill is the one that is asked for.
    Summary summary;
};

/// All members must have been traced. Throws InputError.
Setup setUp(const Loaded& loaded, bool dragging, MediaLibrary& media);

} // namespace inlay::packing
