#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/layout/fill/arrangements.h"
#include "core/support/parallel.h"
#include "tests/bench/programs.h"
#include "tests/support/fixtures.h"
#include "tests/support/plates.h"
#include "tests/support/posters.h"

// The goals: 150 ms for a poster of 15 elements, 1 s for its other arrangements, 1 s for 300 elements and 5 s
// for 1,000 on one spot. The search's peer is a random one with ten times the trials, and the others' is the
// same document in a free group, which only loads and draws.

namespace inlay::fill {
namespace {

constexpr Size benchArea{1030, 1490};

double leastCostAtRandom(const Problem& problem, int trials) {
    Dice dice(1);
    const Trial first = tryChoice(problem, {});
    double least = first.cost;
    for (int k = 0; k < trials; ++k) {
        std::vector<double> stretches = first.choice.stretches;
        for (const int variable : first.structure->variables)
            stretches[variable] = dice.between(-0.8, 0.8);
        least = std::min(least, restretched(problem, first, stretches).cost);
    }
    return least;
}

void fillPoster(benchmark::State& state) {
    PageBuilder page(benchArea);
    const Problem problem = usualPoster(page);
    for ([[maybe_unused]] auto iteration : state) {
        const double seconds = bench::bestSeconds(5, [&] { state.counters["cost"] = solve(problem).cost; });
        const double peer =
            bench::bestSeconds(1, [&] { state.counters["random cost"] = leastCostAtRandom(problem, 4000); });
        state.SetIterationTime(seconds);
        state.counters["times as fast"] = peer / seconds;
    }
}

/// Finds them, and lays each out in full.
void fillArrangements(benchmark::State& state) {
    PageBuilder page(benchArea);
    const Problem problem = usualPoster(page);
    const std::vector<Box> current = solve(problem).placement.boxes;
    for ([[maybe_unused]] auto iteration : state) {
        const double seconds = bench::bestSeconds(3, [&] {
            std::vector<Arrangement> all = arrangementsOf(problem);
            forEachInParallel(all.size(), [&](std::size_t i) { judge(all[i]); });
            state.counters["tried"] = static_cast<double>(all.size());
            for (const Arrangement& each : bestOf(all, current, 5))
                solve(each.problem);
        });
        state.SetIterationTime(seconds);
        state.counters["posters' time"] = seconds / bench::bestSeconds(3, [&] { solve(problem); });
    }
}

/// From the document to the settled frame, with reading and tracing the pictures.
void contentMany(benchmark::State& state, int count, bool heaped, Fit fit) {
    const test::Scratch scratch;
    const QStringList ids = plates::writePictures(scratch, "art", count);
    Document document =
        test::documentOf(scratch, {3000, 2000}, R"({"layout": "free", "margin": 6, "children": []})");
    const int columns = static_cast<int>(std::ceil(std::sqrt(count * 1.5)));
    const double pitch = 3000.0 / columns;
    for (int i = 0; i < count; ++i) {
        Node& picture = document.root.children.emplace_back();
        picture.id = ids[i];
        picture.set(field::source, scratch.path("art/" + ids[i] + ".svg"));
        const int row = i / columns;
        const Vec2 centre = heaped ? Vec2{1500, 1000} : Vec2{i % columns + 0.5, row + 0.5} * pitch;
        picture.set(field::frame, Box::around(centre, Size{pitch, pitch} * (0.4 + 0.05 * (i * 7 % 8))));
    }
    for ([[maybe_unused]] auto iteration : state) {
        const double peer = bench::bestSeconds(1, [&] { test::composeAfresh(document); });
        document.root.set(field::layout, Layout::Content);
        document.root.set(field::fit, fit);
        const double seconds = bench::bestSeconds(2, [&] {
            state.counters["problems"] =
                static_cast<double>(test::composeAfresh(document).scene.problems.size());
        });
        state.SetIterationTime(seconds);
        state.counters["times loading"] = seconds / peer;
    }
}

BENCHMARK(fillPoster)->Apply(bench::once);
BENCHMARK(fillArrangements)->Apply(bench::once);
BENCHMARK_CAPTURE(contentMany, fill300, 300, false, Fit::Fill)->Apply(bench::once);
BENCHMARK_CAPTURE(contentMany, none300, 300, false, Fit::None)->Apply(bench::once);
BENCHMARK_CAPTURE(contentMany, fillHeap1000, 1000, true, Fit::Fill)->Apply(bench::once);
BENCHMARK_CAPTURE(contentMany, noneHeap1000, 1000, true, Fit::None)->Apply(bench::once);

} // namespace
} // namespace inlay::fill
