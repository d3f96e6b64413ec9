#include "core/layout/treemap/block.h"
#include "core/layout/treemap/treemap.h"
#include "tests/bench/programs.h"
#include "tests/support/trees.h"

// The goals: a million leaves five times as fast as d3-hierarchy, `best` in 1 s for 10,000, and a million
// rows to placements in a third of D3's time and under 400 MB.

namespace inlay::treemap {
namespace {

constexpr Box screen{0, 0, 1920, 1080};

/// One group of them all, or groups of `groupSize`.
Tree groupedTree(int leaves, int groupSize) {
    if (groupSize < leaves)
        return randomTree(2, groupSize, groupSize, 1);
    return randomTree(1, leaves, leaves, 1);
}

void writeTable(const test::Scratch& scratch, const Tree& tree) {
    QByteArray table = "group,name,amount\n";
    for (std::uint32_t group = 0; group < tree.nodeCount(); ++group) {
        for (std::uint32_t node = tree.firstChild[group]; node < tree.firstChild[group + 1]; ++node) {
            if (tree.isLeaf(node))
                table += 'g' + QByteArray::number(group) + ",item " + QByteArray::number(node) + ',' +
                         QByteArray::number(tree.sizes[node], 'f', 4) + '\n';
        }
    }
    scratch.write("table.csv", table);
}

double meanAspect(const Tree& tree, std::span<const Box> cells) {
    double sum = 0;
    int leaves = 0;
    for (std::uint32_t node = 0; node < tree.nodeCount(); ++node) {
        sum += tree.isLeaf(node) ? aspectOf(cells[node].w, cells[node].h) : 0;
        leaves += tree.isLeaf(node) ? 1 : 0;
    }
    return sum / leaves;
}

/// Both sort and tile. The arguments are the leaves, and how many are in a group.
void treemapBesideD3(benchmark::State& state, Preset preset) {
    const Tree tree = groupedTree(static_cast<int>(state.range(0)), static_cast<int>(state.range(1)));
    const test::Scratch scratch;
    writeTable(scratch, tree);
    for ([[maybe_unused]] auto iteration : state) {
        std::vector<Box> cells;
        const double seconds =
            bench::bestSeconds(2, [&] { cells = layOut(tree, screen, std::vector{tilingOf(preset)}); });
        const QJsonObject d3 = bench::askPeer(scratch, "treemap.js", {"table.csv"});
        state.SetIterationTime(seconds);
        state.counters["times as fast"] = d3["seconds"].toDouble() / seconds;
        state.counters["aspect"] = meanAspect(tree, cells);
        state.counters["D3 aspect"] = d3["aspect"].toDouble();
    }
}

/// The whole command, from a table to placements, with the default tiling.
void treemapCommandBesideD3(benchmark::State& state) {
    const test::Scratch scratch;
    writeTable(scratch, groupedTree(static_cast<int>(state.range(0)), static_cast<int>(state.range(1))));
    for ([[maybe_unused]] auto iteration : state) {
        const bench::Usage own = bench::runInlayTimed(scratch, {"treemap", "table.csv", "--value", "amount",
                                                                "--path", "group,name", "--size", "1920x1080",
                                                                "--padding", "0", "-o", "own.json"});
        const bench::Usage d3 = bench::runPeer(scratch, "treemap.js", {"table.csv", "d3.json"});
        state.SetIterationTime(own.seconds);
        state.counters["times as fast"] = d3.seconds / own.seconds;
        state.counters["MB"] = own.peakMegabytes;
        state.counters["D3 MB"] = d3.peakMegabytes;
    }
}

BENCHMARK_CAPTURE(treemapBesideD3, squarify, Preset::Squarify)
    ->Args({1'000'000, 1'000'000})
    ->Args({1'000'000, 1000})
    ->Apply(bench::once);
BENCHMARK_CAPTURE(treemapBesideD3, best, Preset::Best)
    ->Args({10'000, 10'000})
    ->Args({10'000, 100})
    ->Apply(bench::once);
BENCHMARK(treemapCommandBesideD3)->Args({99'856, 316})->Args({1'000'000, 1000})->Apply(bench::once);

} // namespace
} // namespace inlay::treemap
