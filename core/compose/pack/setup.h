#pragma once

#include "core/compose/pack/loaded.h"
#include "core/compose/pack/summary.h"
#include "core/layout/pack/problem.h"

namespace inlay::packing {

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
Setup setUp(const Loaded& loaded, const LayoutResult& earlier, bool dragging, MediaLibrary& media);

/// Makes the pictures smaller by that factor, and leaves their captions as they are.
void shrinkPictures(Setup& setup, double factor, const Captions& captions, MediaLibrary& media);

} // namespace inlay::packing
