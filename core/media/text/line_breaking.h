#pragma once

#include "core/geometry/axis.h"
#include "core/media/text/measured_text.h"
#include <functional>

namespace inlay {

/// Where lines may lie, in a text that flows around ink or fills a shape. It is measured on the text's
/// canvas.
struct TextRoom {
    /// The parts of `column` that are free for letters that cover `band`, from left to right.
    std::function<std::vector<Interval>(Interval column, Interval band)> slotsAt;
    double top = 0;       ///< of the first line
    double bottom = 0;    ///< below this, nothing is in the way
    double narrowest = 0; ///< of a slot that is worth a line
};

/// A line's letters and its place.
struct SetLine {
    TextRange range; ///< without the spaces at its end
    int next = 0;    ///< the end of those spaces
    bool hyphen = false;
    bool endsParagraph = false;
    bool rightToLeft = false;
    int firstStretched = 0; ///< spaces before this belong to a list's marker
    Box slot;
    double width = 0; ///< the sum of its letters' advances
    double scale = 1; ///< of its largest letters
};

/// Breaks a text into lines for a box of that width. Columns come out equally high. Plain text takes as many
/// words into each line as fit, as a browser does. Text that is justified, hyphenated or in a `room` gets
/// lines as even as they can be without more of them.
std::vector<SetLine> breakLines(const RichText& text, const TextStyle& style, double width,
                                const TextRoom* room = nullptr);

/// Where the lowest line ends.
double bottomOf(std::span<const SetLine> lines);

} // namespace inlay
