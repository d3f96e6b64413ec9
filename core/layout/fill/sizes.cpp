#include "core/layout/fill/sizes.h"

#include "core/layout/fill/tuning.h"

namespace inlay::fill {
namespace {

/// Whether the element's part makes a unit with the one after it.
bool leadsOn(const Structure& structure, int element) {
    const int next = structure.rules[structure.leaves[element]].next;
    return next >= 0 && structure.reading.joinsPrevious[next];
}

Axis parentAxisOf(const Structure& structure, int element) {
    const int parent = structure.rules[structure.leaves[element]].parent;
    return parent < 0 ? Down : structure.tree.parts[parent].axis;
}

Range pictureRange(double comfortable, double most) {
    const double smallest = std::min(tuning::smallestPicture, comfortable);
    return {{comfortable, smallest, smallest}, most};
}

Range textWidthRange(const TextShape& text, bool isNumber, double pageWidth) {
    // A word that is longer than the page has to be broken.
    const double narrowest = std::min(pageWidth, text.longestWord() + text.slack());
    const double natural = std::max(narrowest, text.totalWidth() + text.slack());
    if (isNumber)
        return Range::exactly(natural);
    const double comfortable = std::clamp(
        tuning::narrowestMeasure * text.fontSize * text.columns + 2 * text.padding, narrowest, natural);
    return {{comfortable, comfortable, narrowest}};
}

} // namespace

Interval aspectsOf(const Element& chart) {
    using namespace tuning;
    const double own = chart.rough.w / chart.rough.h;
    return {std::max(std::min(own / mostChartStretch, innerChartAspects.to),
                     std::min(own, outerChartAspects.from)),
            std::min(std::max(own * mostChartStretch, innerChartAspects.from),
                     std::max(own, outerChartAspects.to))};
}

bool isIcon(const Element& picture, const Box& area) {
    const double side = std::max(picture.rough.w, picture.rough.h);
    return side * side < tuning::iconShare * area.area();
}

double mostScaleOf(const Problem& problem, const Structure& structure, int picture) {
    const Element& element = problem.elements[picture];
    const double eagerness = 2 * element.weights.growth;
    if (picture == structure.reading.main)
        return 1 + (tuning::mostMainScale - 1) * std::pow(eagerness, 4);
    return 1 + (tuning::mostSecondaryScale - 1) *
                   std::max(0.0, eagerness * eagerness - (isIcon(element, problem.area) ? 1 : 0));
}

bool nests(const Problem& problem, const Structure& structure, int picture) {
    if (problem.elements[picture].hasStraightEdges())
        return false;
    const Rules& rules = structure.rules[structure.leaves[picture]];
    const bool onShelf = rules.parent >= 0 && structure.rules[rules.parent].isShelf;
    return picture == structure.reading.main || !(onShelf || rules.hasLikes || leadsOn(structure, picture));
}

Range widthRangeOf(const Problem& problem, const Structure& structure, int element) {
    const Element& own = problem.elements[element];
    switch (own.kind) {
    case Kind::Text:
        return textWidthRange(own.text,
                              parentAxisOf(structure, element) == Across && leadsOn(structure, element) &&
                                  isNumber(own.text),
                              problem.area.w);
    case Kind::Chart: {
        const double least = std::max(
            std::sqrt(tuning::leastChartArea * own.rough.area() * aspectsOf(own).from),
            tuning::leastChartWidth * std::min(own.rough.w, own.rough.h * tuning::innerChartAspects.to));
        return {{least, least, std::min(least, tuning::smallestChart.w)}};
    }
    case Kind::Picture: {
        const double most = mostScaleOf(problem, structure, element);
        return pictureRange(own.rough.w * tuning::leastPictureScale, most > 1 ? unbounded : own.rough.w);
    }
    case Kind::Rigid:
        break;
    }
    return Range::exactly(own.rough.w);
}

Range heightRangeOf(const Problem& problem, const Structure& structure, int element, double width) {
    const Element& own = problem.elements[element];
    if (own.kind == Kind::Chart) {
        const Interval aspects = aspectsOf(own);
        const double most = width / aspects.from;
        const double keepingArea = tuning::leastChartArea * own.rough.area();
        const double least =
            std::min(most, std::max(keepingArea / width, std::sqrt(keepingArea / aspects.to)));
        return {{least, least, std::min(least, tuning::smallestChart.h)}, most};
    }
    if (own.kind != Kind::Picture)
        return Range::exactly(own.rough.h);
    const double filling = width * own.rough.h / own.rough.w;
    const double largest = own.rough.h * mostScaleOf(problem, structure, element);
    return pictureRange(
        std::min(filling, own.rough.h * tuning::leastPictureScale),
        std::min(largest, filling * (nests(problem, structure, element) ? tuning::likelyNesting : 1)));
}

} // namespace inlay::fill
