#pragma once

#include "core/layout/fill/problem.h"

namespace inlay::fill {

/// How a reader takes a page: what belongs together, and what stands at its ends.
struct Reading {
    /// By part: whether it makes a unit with the part before it, as a caption does with its chart.
    std::vector<bool> joinsPrevious;
    /// How many of the root's first children are its header.
    int headerParts = 0;
    /// Whether the root's last child is its footer.
    bool hasFooter = false;
    double bodySize = 0; ///< the font size of most of the words
    int main = -1;       ///< the main picture's element, if there is one
};

Reading readPage(const Tree& tree, std::span<const Element> elements);

/// The parts of the header and the footer.
std::vector<int> endsOf(const Tree& tree, const Reading& reading);

/// The font size of most of the words, or 0 if there are none.
double bodySizeOf(std::span<const Element> elements);

bool holdsOnlyText(const Tree& tree, int part, std::span<const Element> elements);

/// Whether a text is short, and larger or bolder than the body.
bool isHeading(const TextShape& text, double bodySize);

/// Whether a text is no longer than a number with its unit.
bool isNumber(const TextShape& text);

/// For each element, a number that it shares with the rest of its unit, or -1 if it stands alone.
std::vector<int> unitsOf(const Tree& tree, const Reading& reading, std::size_t elementCount);

} // namespace inlay::fill
