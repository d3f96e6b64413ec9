#include "core/layout/treemap/treemap.h"

#include "core/layout/treemap/paving.h"
#include "core/layout/treemap/search.h"
#include "core/layout/treemap/tuning.h"

#include <array>

namespace inlay::treemap {
namespace {

/// A group's children that take room, in the order of paving.
struct Children {
    std::vector<std::uint32_t> nodes;
    std::vector<double> sizes;
};

Children childrenOf(const Tree& tree, std::uint32_t group, Order order) {
    std::vector<std::pair<double, std::uint32_t>> sized;
    sized.reserve(tree.childCount(group));
    for (std::uint32_t child = tree.firstChild[group]; child < tree.firstChild[group + 1]; ++child) {
        if (tree.sizes[child] > 0)
            sized.emplace_back(order == Order::Descending ? -tree.sizes[child] : tree.sizes[child], child);
    }
    if (order != Order::Given && !std::ranges::is_sorted(sized))
        std::stable_sort(sized.begin(), sized.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
    Children children;
    children.nodes.reserve(sized.size());
    children.sizes.reserve(sized.size());
    for (const auto& [size, node] : sized) {
        children.nodes.push_back(node);
        // As shares, their squares and inverses stay in range.
        children.sizes.push_back(std::max(std::abs(size) / tree.sizes[group], 1e-100));
    }
    return children;
}

/// Takes half of `gap` from each side that does not lie on the edge of `room`.
Box padded(const Box& cell, const Box& room, double gap) {
    if (gap == 0)
        return cell;
    const double slack = 1e-9 * (room.w + room.h);
    const double across = std::min(gap, cell.w * tuning::paddingShare) / 2;
    const double down = std::min(gap, cell.h * tuning::paddingShare) / 2;
    const double left = cell.x > room.x + slack ? across : 0;
    const double top = cell.y > room.y + slack ? down : 0;
    const double right = cell.right() < room.right() - slack ? across : 0;
    const double bottom = cell.bottom() < room.bottom() - slack ? down : 0;
    return {cell.x + left, cell.y + top, cell.w - left - right, cell.h - top - bottom};
}

class Tiler {
public:
    Tiler(const Tree& tree, std::span<const Tiling> levels, const Spacing& spacing,
          const std::stop_token& stop)
        : tree_(tree), levels_(levels), spacing_(spacing), stop_(stop) {
        std::size_t groups = 1;
        for (std::uint32_t node = 1; node < tree.nodeCount(); ++node)
            groups += tree.isLeaf(node) ? 0 : 1;
        searched_ = tree.nodeCount() <= tuning::searchedInTree
                        ? tuning::searchedInList
                        : std::min(tuning::searchedInList, tuning::searchedInTree / groups);
    }

    void tile(std::uint32_t group, int level, std::vector<Box>& cells) const {
        if (stop_.stop_requested())
            return;
        const Tiling& tiling = tilingAt(level);
        const Children children = childrenOf(tree_, group, tiling.search ? Order::Descending : tiling.order);
        const Box room = roomIn(cells[group], level);
        const std::vector<Box> own =
            tiling.search ? searchLevel(children, room, level) : paveLevel(children, room, tiling, level);
        for (std::size_t i = 0; i < own.size(); ++i) {
            cells[children.nodes[i]] = own[i];
            if (!tree_.isLeaf(children.nodes[i]))
                tile(children.nodes[i], level + 1, cells);
        }
    }

private:
    const Tiling& tilingAt(int level) const {
        return levels_[std::min<std::size_t>(level, levels_.size() - 1)];
    }

    Box roomIn(Box cell, int level) const {
        const double header = level == 1 ? headerOf(cell, spacing_).h : 0;
        return {cell.x, cell.y + header, cell.w, cell.h - header};
    }

    void pad(const Box& room, int level, std::vector<Box>& cells) const {
        const bool groups = level == 0 && tree_.childCount(0) + 1 < tree_.nodeCount();
        for (Box& cell : cells)
            cell = padded(cell, room, spacing_.padding * (groups ? 2 : 1));
    }

    std::vector<Box> paveLevel(const Children& children, const Box& room, const Tiling& tiling,
                               int level) const {
        std::vector<Box> cells(children.sizes.size());
        pave(children.sizes, room, tiling, level, cells);
        pad(room, level, cells);
        return cells;
    }

    /// The sum of the leaves' aspect ratios, if all below these cells is paved without a search.
    double playOut(const Children& children, std::span<const Box> cells, int level) const {
        double sum = 0;
        for (std::size_t i = 0; i < cells.size(); ++i)
            sum += playOut(children.nodes[i], cells[i], level + 1);
        return sum;
    }

    double playOut(std::uint32_t node, const Box& cell, int level) const {
        if (tree_.isLeaf(node))
            return aspectOf(cell.w, cell.h);
        const Tiling tiling = tilingAt(level).search ? Tiling() : tilingAt(level);
        const Children children = childrenOf(tree_, node, tiling.order);
        return playOut(children, paveLevel(children, roomIn(cell, level), tiling, level), level);
    }

    /// Each choice plays out at least as well as squarify's, so the whole tree does too.
    std::vector<Box> searchLevel(const Children& children, const Box& room, int level) const {
        std::vector<Box> best = paveLevel(children, room, {}, level);
        // In a large tree, a long list gains too little to be worth playing out.
        const bool hopeless =
            tree_.nodeCount() > tuning::searchedInTree && best.size() > tuning::searchedInList;
        if (searched_ < 2 || best.size() < 2 || hopeless)
            return best;
        double lowest = playOut(children, best, level);
        const auto consider = [&](const CellCost& cost) {
            std::vector<Box> cells(best.size());
            searchPaving(children.sizes, room, cost, searched_, cells);
            pad(room, level, cells);
            if (const double sum = playOut(children, cells, level); sum < lowest) {
                lowest = sum;
                best = std::move(cells);
            }
        };
        consider([](std::size_t, double shape) { return aspectOf(shape, 1); });
        const auto isLeaf = [this](std::uint32_t node) { return tree_.isLeaf(node); };
        if (tree_.nodeCount() <= tuning::searchedInTree && !std::ranges::all_of(children.nodes, isLeaf))
            consider(costByLeaves(children, room, level));
        return best;
    }

    /// A group need not be square for its leaves to be. So each is played out in a few shapes, and the cost
    /// of any other is read from between them.
    CellCost costByLeaves(const Children& children, const Box& room, int level) const {
        constexpr int samples = 13;
        constexpr double perDoubling = 6;
        std::vector<std::array<double, samples>> costs(children.nodes.size());
        for (std::size_t i = 0; i < costs.size(); ++i) {
            for (int sample = 0; sample < samples; ++sample) {
                const double area = room.area() * children.sizes[i];
                const double width = std::sqrt(area * std::exp2(sample / perDoubling));
                costs[i][sample] = playOut(children.nodes[i], {0, 0, width, area / width}, level + 1);
            }
        }
        return [costs = std::move(costs)](std::size_t item, double shape) {
            const double place = std::abs(std::log2(shape)) * perDoubling;
            if (!(place < samples - 1))
                return costs[item].back() * std::exp2((place - samples + 1) / perDoubling);
            const auto below = static_cast<std::size_t>(place);
            return std::lerp(costs[item][below], costs[item][below + 1], place - below);
        };
    }

    const Tree& tree_;
    std::span<const Tiling> levels_;
    Spacing spacing_;
    const std::stop_token& stop_;
    std::size_t searched_ = 0;
};

} // namespace

Box headerOf(const Box& cell, const Spacing& spacing) {
    const bool fits = spacing.header <= cell.h * tuning::headerShare && cell.w >= 2 * spacing.header;
    return {cell.x, cell.y, cell.w, fits ? spacing.header : 0};
}

std::vector<Box> layOut(const Tree& tree, const Box& box, std::span<const Tiling> levels,
                        const Spacing& spacing, const std::stop_token& stop) {
    std::vector<Box> cells(tree.nodeCount());
    if (!cells.empty() && tree.sizes.front() > 0 && !box.empty()) {
        cells.front() = box;
        Tiler(tree, levels, spacing, stop).tile(0, 0, cells);
    }
    return cells;
}

} // namespace inlay::treemap
