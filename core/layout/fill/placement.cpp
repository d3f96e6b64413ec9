#include "core/layout/fill/placement.h"

#include "core/layout/fill/cells.h"
#include "core/layout/fill/growth.h"
#include "core/layout/fill/sizes.h"

namespace inlay::fill {
namespace {

Box boxWithin(const Box& cell, Size size, Vec2 gravity) {
    return {cell.x + (cell.w - size.w) * gravity.x, cell.y + (cell.h - size.h) * gravity.y, size.w, size.h};
}

/// Sets a text in its cell's width, and leaves its top for later.
void setText(const Problem& problem, const Structure& structure, int index, Wrapping wrapping,
             Placement& placement) {
    constexpr std::size_t mostBalancedLines = 3;
    const TextShape& text = problem.elements[index].text;
    const Part& part = structure.tree.parts[structure.leaves[index]];
    const Box& cell = placement.cells[structure.leaves[index]];
    const auto linesAt = [&](double width) {
        return wrapping == Wrapping::Exact && text.setLines ? text.setLines(width) : wrapWords(text, width);
    };
    double width = part.size ? part.size->w : cell.w;
    std::vector<double> lines = linesAt(width);
    const bool isDisplayType =
        text.fontSize > structure.reading.bodySize || isHeading(text, structure.reading.bodySize);
    if (!part.size && !part.fixed && !text.heightAt && isDisplayType && lines.size() > 1 &&
        lines.size() <= mostBalancedLines) {
        const double even = balancedWidth(text, width);
        if (std::vector<double> evenLines = linesAt(even); evenLines.size() == lines.size()) {
            width = even;
            lines = std::move(evenLines);
        }
    }
    placement.boxes[index] = {cell.x + (cell.w - width) * text.align, 0, width,
                              text.heightAt ? text.heightAt(width) : text.heightOf(lines.size())};
    placement.lines[index] = std::move(lines);
}

Size sizeInCell(const Problem& problem, const Structure& structure, int index, const Box& cell) {
    const Element& element = problem.elements[index];
    if (element.kind == Kind::Chart) {
        const Interval aspects = aspectsOf(element);
        return {std::min(cell.w, cell.h * aspects.to), std::min(cell.h, cell.w / aspects.from)};
    }
    if (element.kind == Kind::Rigid)
        return element.rough.size();
    return element.rough.size() * std::min({cell.w / element.rough.w, cell.h / element.rough.h,
                                            mostScaleOf(problem, structure, index)});
}

/// Gives the pictures of a shelf one height and equal gaps.
void evenOutShelf(const Structure& structure, int shelf, Placement& placement) {
    const auto& parts = structure.tree.parts;
    const std::vector<int>& children = parts[shelf].children;
    if (std::ranges::any_of(children, [&](int child) { return parts[child].fixed || parts[child].size; }))
        return;
    const auto boxOf = [&](int child) -> Box& { return placement.boxes[parts[child].element]; };
    const Box room = united(placement.cells[children.front()], placement.cells[children.back()]);
    const double height = boxOf(std::ranges::min(children, {}, [&](int child) { return boxOf(child).h; })).h;
    double spare = room.w;
    double leastGap = 0;
    for (const int child : children) {
        spare -= boxOf(child).w * height / boxOf(child).h;
        leastGap = std::max(leastGap, structure.rules[child].gapBefore);
    }
    // They reach both ends, unless that would leave wide gaps between small pictures.
    const auto count = static_cast<double>(children.size());
    const double gap = std::min(spare / (count - 1), std::max(3 * leastGap, spare / count));
    double next = room.x + (spare - gap * (count - 1)) / 2;
    for (const int child : children) {
        Box& box = boxOf(child);
        box = {next, room.centre().y - height / 2, box.w * height / box.h, height};
        placement.cells[child] = box;
        next = box.right() + gap;
    }
}

} // namespace

Placement place(const Problem& problem, const Structure& structure, std::span<const double> stretches,
                Wrapping wrapping) {
    const auto& elements = problem.elements;
    const int count = static_cast<int>(elements.size());
    Placement placement{std::vector<Box>(structure.tree.parts.size()), std::vector<Box>(count),
                        std::vector<std::vector<double>>(count)};
    const auto cellOf = [&](int i) -> const Box& { return placement.cells[structure.leaves[i]]; };

    std::vector<Range> ranges(count);
    for (int i = 0; i < count; ++i)
        ranges[i] = widthRangeOf(problem, structure, i);
    placement.brokenLines = divide(problem, structure, stretches, Across, ranges, placement.cells);
    for (int i = 0; i < count; ++i) {
        if (elements[i].kind == Kind::Text)
            setText(problem, structure, i, wrapping, placement);
        ranges[i] = elements[i].kind == Kind::Text ? Range::exactly(placement.boxes[i].h)
                                                   : heightRangeOf(problem, structure, i, cellOf(i).w);
    }
    placement.brokenLines += divide(problem, structure, stretches, Down, ranges, placement.cells);

    for (int i = 0; i < count; ++i) {
        const Part& part = structure.tree.parts[structure.leaves[i]];
        const Rules& rules = structure.rules[structure.leaves[i]];
        Box& box = placement.boxes[i];
        if (elements[i].kind == Kind::Text)
            box.y = cellOf(i).y + std::max(0.0, cellOf(i).h - box.h) * rules.gravity.y;
        else if (part.fixed)
            box = *part.fixed;
        else
            box = boxWithin(cellOf(i), part.size ? *part.size : sizeInCell(problem, structure, i, cellOf(i)),
                            rules.gravity);
    }
    for (int part = 0; part < std::ssize(structure.rules); ++part) {
        if (structure.rules[part].isShelf)
            evenOutShelf(structure, part, placement);
    }
    for (const std::vector<int>& charts : structure.levelCharts) {
        const auto heightOf = [&](int i) { return placement.boxes[i].h; };
        const double height = heightOf(std::ranges::min(charts, {}, heightOf));
        for (const int i : charts)
            placement.boxes[i].h = height;
    }
    growPictures(problem, structure, placement);
    return placement;
}

std::vector<Box> inkBoxesOf(const Element& element, const Box& box, const std::vector<double>& lines) {
    if (element.kind == Kind::Text && !element.text.heightAt)
        return boxesOfLines(element.text, lines, box);
    if (!element.ink)
        return {box};
    std::vector<Box> boxes;
    boxes.reserve(element.ink->strips().size());
    for (const Box& strip : element.ink->strips())
        boxes.push_back(
            Box::between(box.pointAt(strip.origin()), box.pointAt({strip.right(), strip.bottom()})));
    return boxes;
}

} // namespace inlay::fill
