#include "core/layout/content/symmetry.h"

namespace inlay::content {
namespace {

Vec2 mirrored(Vec2 v, Vec2 axis, Vec2 centre = {}) {
    return v - axis * (2 * dot(v - centre, axis));
}

/// Whether the outline of `a`, mirrored about `centre`, lies on that of `b`.
bool mirrorsOnto(const Placed& a, const Placed& b, Vec2 axis, Vec2 centre) {
    const double tolerance = a.shape->pitch() + b.shape->pitch();
    return std::ranges::all_of(a.shape->outline(), [&](Vec2 point) {
        return std::abs(b.shape->field().at(mirrored(point + a.offset, axis, centre) - b.offset)) <=
               tolerance;
    });
}

/// Each free element with its mirror image, or nothing if one has none.
std::vector<std::pair<int, int>> findTwins(const Problem& problem, std::span<const Vec2> offsets, Vec2 axis) {
    constexpr double cellTolerance = 0.01;
    const auto& elements = problem.elements;
    Box cells;
    for (const Element& element : elements)
        cells = united(cells, element.anchor ? Box{} : element.cell);

    std::vector<std::pair<int, int>> twins;
    for (int i = 0; i < std::ssize(elements); ++i) {
        const Element& own = elements[i];
        if (own.anchor)
            continue;
        const Vec2 image = mirrored(own.cell.centre(), axis, cells.centre());
        const auto twin = std::ranges::find_if(elements, [&](const Element& other) {
            return !other.anchor && length(other.cell.centre() - image) < cellTolerance;
        });
        const int j = static_cast<int>(twin - elements.begin());
        // A twin at a lower index has named its own twin already. If that is another, the cells coincide.
        const bool mutual = j >= i || std::ranges::find(twins, std::pair(j, i)) != twins.end();
        if (twin == elements.end() || !mutual || own.free() != twin->free() || own.margin != twin->margin ||
            own.central != twin->central ||
            !mirrorsOnto(own.at(offsets[i]), twin->at(offsets[j]), axis, cells.centre()))
            return {};
        if (j >= i)
            twins.emplace_back(i, j);
    }
    return twins;
}

} // namespace

Symmetry::Symmetry(const Problem& problem, std::span<const Vec2> offsets) {
    for (const Vec2 axis : {Vec2{1, 0}, Vec2{0, 1}})
        mirrors_.push_back({axis, findTwins(problem, offsets, axis)});
}

void Symmetry::balance(std::span<Vec2> moves) const {
    for (const Mirror& mirror : mirrors_) {
        for (const auto& [a, b] : mirror.twins) {
            moves[a] = (moves[a] + mirrored(moves[b], mirror.axis)) / 2;
            moves[b] = mirrored(moves[a], mirror.axis);
        }
    }
}

} // namespace inlay::content
