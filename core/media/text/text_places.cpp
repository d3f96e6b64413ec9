#include "core/media/text/text_places.h"

#include <algorithm>

namespace inlay {
namespace {

/// Spaces at a line's end are not shaped with it.
double caretX(const TextDrawing& drawing, const TextDrawing::Line& line, int index) {
    constexpr double spaceWidth = 0.27; // in font sizes
    const double beyond =
        std::max(0, std::min(index, line.next) - line.range.to) * spaceWidth * drawing.style().font.size;
    return line.baseline.x + line.shaped->xOf(index) + (line.rightToLeft ? -beyond : beyond);
}

} // namespace

const TextDrawing::Line& lineAt(const TextDrawing& drawing, int index) {
    const auto& lines = drawing.lines();
    const auto after =
        std::ranges::upper_bound(lines, index, {}, [](const SetLine& line) { return line.range.from; });
    return after == lines.begin() ? lines.front() : *(after - 1);
}

Box caretAt(const TextDrawing& drawing, int index) {
    constexpr double height = 1.2; // in font sizes
    const TextDrawing::Line& line = lineAt(drawing, index);
    return Box::around({caretX(drawing, line, index), line.slot.centre().y},
                       {0, height * drawing.style().font.size * line.scale});
}

int indexAt(const TextDrawing& drawing, Vec2 point) {
    const auto remoteness = [point](const SetLine& line) {
        const Vec2 nearest = line.slot.nearestTo(point);
        // A point beside a line belongs to it, and not to a longer one below.
        constexpr double downWeight = 20;
        return std::abs(point.x - nearest.x) + downWeight * std::abs(point.y - nearest.y);
    };
    const auto line = std::ranges::min_element(drawing.lines(), {}, remoteness);
    return line->shaped->indexAt(point.x - line->baseline.x);
}

std::vector<Box> boxesOf(const TextDrawing& drawing, TextRange range) {
    std::vector<Box> boxes;
    const TextDrawing::Line* last = &lineAt(drawing, range.to - 1);
    for (const TextDrawing::Line* line = &lineAt(drawing, range.from); range.from < range.to && line <= last;
         ++line) {
        boxes.push_back(
            Box::between({caretX(drawing, *line, std::max(range.from, line->range.from)), line->slot.y},
                         {caretX(drawing, *line, range.to), line->slot.bottom()}));
    }
    return boxes;
}

} // namespace inlay
