#pragma once

#include "core/layout/fill/stack.h"
#include "core/layout/fill/structure.h"

// The sizes that each kind of element can take.

namespace inlay::fill {

/// The proportions, width over height, that a chart may take.
Interval aspectsOf(const Element& chart);

/// Whether a picture is so small on the page that it is a logo or an icon.
bool isIcon(const Element& picture, const Box& area);

/// The most that a picture's sides may grow by.
double mostScaleOf(const Problem& problem, const Structure& structure, int picture);

/// Whether a picture may grow out of its cell, into the room around its neighbours' ink.
bool nests(const Problem& problem, const Structure& structure, int picture);

Range widthRangeOf(const Problem& problem, const Structure& structure, int element);

/// For all but a text, whose lines decide its height.
Range heightRangeOf(const Problem& problem, const Structure& structure, int element, double width);

} // namespace inlay::fill
