#pragma once

#include "core/media/text/line_breaking.h"

namespace inlay {

/// By how many pixels a line may be too long, for rounding.
inline constexpr double breakTolerance = 0.01;

/// Whether the letters from `from` up to that break go into the width. Justifying may narrow the spaces a
/// little.
bool fits(const MeasuredText& text, const TextStyle& style, int from, const LineBreak& at, double width);

/// Makes the line hold the letters from `from` up to that break.
void takeLetters(SetLine& line, const MeasuredText& text, int from, const LineBreak& at);

/// Breaks a paragraph anew within the same slots, so that its lines are evenly full, few end in a hyphen and
/// the last is no stub. `ends` are the breaks that fill each line as far as they can.
void evenOutLines(const MeasuredText& text, const Paragraph& paragraph, const TextStyle& style,
                  std::span<const int> ends, std::span<SetLine> lines);

} // namespace inlay
