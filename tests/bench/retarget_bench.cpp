#include "core/layout/retarget/costs.h"
#include "core/layout/retarget/solver.h"
#include "tests/support/dashboards.h"
#include "tests/support/literal_retarget.h"

#include <benchmark/benchmark.h>

// A dashboard of that many views on a phone. The goals: 50 ms for 9 views, 200 ms for 16 and 2 s for 64, at a
// cost no higher than that of the paper's annealing.

namespace inlay::retarget {
namespace {

void measureRetargeting(benchmark::State& state, Pages (*layOut)(const Problem&)) {
    const Problem problem = randomDashboard(static_cast<int>(state.range(0)), 1, phoneArea);
    Pages pages;
    for ([[maybe_unused]] auto iteration : state)
        pages = layOut(problem);
    state.counters["cost"] = CostModel(problem).of(pages).total();
    state.counters["pages"] = static_cast<double>(pages.size());
}

void retargetSolver(benchmark::State& state) {
    measureRetargeting(state, [](const Problem& problem) { return solve(problem); });
}

void retargetLiteral(benchmark::State& state) {
    measureRetargeting(state, [](const Problem& problem) {
        return annealLiterally(problem, 5000 * static_cast<int>(problem.views.size()));
    });
}

BENCHMARK(retargetSolver)->Arg(9)->Arg(16)->Arg(64)->Unit(benchmark::kMillisecond);
BENCHMARK(retargetLiteral)->Arg(9)->Arg(16)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace inlay::retarget
