#include "core/compose/composition.h"
#include "core/compose/content/members.h"
#include "core/compose/content/setup.h"
#include "core/document/format.h"
#include "core/layout/content/solver.h"
#include "core/media/library.h"
#include "core/support/installation.h"
#include "tests/support/literal_content.h"
#include "tests/support/shapes.h"

#include <benchmark/benchmark.h>

// Each case runs to the end from the grid. The goals: 50 ms for the lungs, and 1 ms a step for 40 elements.

namespace inlay::content {
namespace {

Problem lungsSample() {
    const Document document = loadDocument(dataPath("samples/lungs/lungs.inlay"));
    MediaLibrary media;
    const Node& group = *findNode(document.root, "figure");
    const Size size = compose(document, media).results[group.id].size;
    Sources sources(media.files, document);
    const ComposeOptions options;
    const Members members = membersOf(group, size);
    const auto children = makeArrangers(members.cells, {document, options, media, sources});
    return setUpContent(group, size, members.cells, children, media, {}).problem;
}

Problem fortyElements() {
    return shapes::randomGrid(5, 8, 1);
}

void countSteps(benchmark::State& state, int steps) {
    using benchmark::Counter;
    state.counters["steps"] = steps;
    state.counters["step"] = Counter(steps, Counter::kIsIterationInvariantRate | Counter::kInvert);
}

void contentSolver(benchmark::State& state, Problem (*make)()) {
    const Problem problem = make();
    int steps = 0;
    for ([[maybe_unused]] auto iteration : state) {
        Solver solver(problem);
        for (steps = 0; !solver.settled(); ++steps)
            solver.step();
    }
    countSteps(state, steps);
}

/// With the paper's resolution and number of steps.
void contentLiteral(benchmark::State& state, Problem (*make)()) {
    constexpr int resolution = 200;
    constexpr int steps = 35;
    const LiteralLayout start(make(), resolution);
    for ([[maybe_unused]] auto iteration : state) {
        LiteralLayout layout = start;
        for (int step = 0; step < steps; ++step)
            layout.step();
    }
    countSteps(state, steps);
}

BENCHMARK_CAPTURE(contentSolver, lungs, lungsSample)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(contentLiteral, lungs, lungsSample)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(contentSolver, forty, fortyElements)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(contentLiteral, forty, fortyElements)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace inlay::content
