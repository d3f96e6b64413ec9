#include "core/compose/composition.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/export/svg.h"
#include "core/layout/pack/inference.h"
#include "tests/support/literal_pack.h"
#include "tests/support/plates.h"

#include "core/document/fields/pack.h"
#include "core/document/fields/table.h"
#include <benchmark/benchmark.h>

// The goals: 900 steps a second for 200 elements on 960 x 540 cells, five times the paper's relaxation; 1 s
// to settle; 12 times that for 2,000 elements; 5 ms to infer a rule from 10 pins; 1.5 s from 200 files to an
// SVG. Times are by the clock, since the solver is threaded.

namespace inlay::pack {
namespace {

Problem starsOnPage(int count, double fill = 0.45) {
    const double side = std::sqrt(count / 200.0);
    return plates::randomStars(count, Container({0, 0, 1920 * side, 1080 * side}), fill, 1);
}

State settledState(const Problem& problem) {
    Solver solver(problem, plates::spreadOut(problem));
    plates::finish(solver);
    return solver.plate().state();
}

template <class Step>
double secondsFor(int steps, const Step& step) {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < steps; ++i)
        step();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The two take turns on the same plate and the same grid, so that the machine's load falls on both.
void packStepBesidePaper(benchmark::State& state) {
    constexpr int stepsATurn = 20;
    const Problem problem = starsOnPage(200);
    Plate plate(problem, settledState(problem));
    const Voronoi voronoi(plate);
    LiteralRelaxation paper(plate, voronoi.grid(), voronoi.reach());
    Relaxation relaxation(plate);
    double own = 0;
    double papers = 0;
    for ([[maybe_unused]] auto iteration : state) {
        const double seconds = secondsFor(stepsATurn, [&] { relaxation.step(1); });
        state.SetIterationTime(seconds / stepsATurn);
        own += seconds;
        papers += secondsFor(stepsATurn, [&] { paper.step(); });
    }
    const double steps = stepsATurn * state.iterations();
    state.counters["cells"] = voronoi.grid().columns * voronoi.grid().rows;
    state.counters["steps/s"] = steps / own;
    state.counters["paper steps/s"] = steps / papers;
    state.counters["times as fast"] = papers / own;
}

void settle(benchmark::State& state, const Problem& problem, double fill) {
    for ([[maybe_unused]] auto iteration : state) {
        Solver solver(problem, plates::spreadOut(problem));
        state.counters["steps"] = plates::finish(solver);
        state.counters["fill"] = fill * std::pow(solver.plate().growth(), 2);
    }
}

void packSettle(benchmark::State& state) {
    constexpr double fill = 0.45;
    settle(state, starsOnPage(static_cast<int>(state.range()), fill), fill);
}

/// The argument is how far elements may turn.
void packDensest(benchmark::State& state) {
    Problem problem = starsOnPage(100, 1);
    problem.gap = 0;
    problem.effort = Effort::Utmost;
    for (Element& element : problem.elements)
        element.turn = state.range();
    settle(state, problem, 1);
}

void packInferTenPins(benchmark::State& state) {
    constexpr int count = 200;
    const Box box{0, 0, 1200, 900};
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share;
    std::vector<Feature> features(13);
    for (Feature& feature : features)
        std::generate_n(std::back_inserter(feature.values), count, [&] { return share(random); });
    features[2].kind = features[3].kind = Feature::Kind::Cyclic;
    std::vector<Pin> pins;
    pins.reserve(10);
    for (int i = 0; i < 10; ++i)
        pins.push_back({i, box.pointAt({features[0].values[i], features[1].values[i]})});
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(inferRule(features, pins, box));
}

/// All that `inlay pack` does, from reading the files on.
void packFilesToSvg(benchmark::State& state) {
    const test::Scratch scratch;
    Document document = blankDocument();
    document.root.set(field::layout, Layout::Pack);
    for (const QString& id : plates::writePictures(scratch, "art", 200)) {
        Node& picture = document.root.children.emplace_back();
        picture.id = id;
        picture.set(field::source, scratch.path("art/" + id + ".svg"));
    }
    for ([[maybe_unused]] auto iteration : state) {
        MediaLibrary media;
        benchmark::DoNotOptimize(pageToSvg(compose(document, media).scene.pages.front(), true, {}));
    }
}

/// The goal is 1.5 s. The peer is the same pictures with neither, and both find their files traced.
void packCaptionedClusters(benchmark::State& state) {
    const test::Scratch scratch;
    Document plain = blankDocument();
    plain.setPageSize({2000, 1400});
    plain.root.set(field::layout, Layout::Pack);
    QByteArray csv = "id,name,home\n";
    for (const QString& id : plates::writePictures(scratch, "art", 200)) {
        Node& picture = plain.root.children.emplace_back();
        picture.id = id;
        picture.set(field::source, scratch.path("art/" + id + ".svg"));
        csv += QString("%1,Specimen %1,Habitat %2\n").arg(id).arg(plain.root.children.size() % 8).toUtf8();
    }
    Document labelled = plain;
    labelled.root.set(field::table, scratch.write("homes.csv", csv));
    labelled.root.set(field::captionBy, "name");
    labelled.root.set(field::clusterBy, {"home"});
    for ([[maybe_unused]] auto iteration : state) {
        MediaLibrary media;
        compose(plain, media);
        state.counters["plain s"] = secondsFor(1, [&] { compose(plain, media); });
        state.counters["s"] = secondsFor(1, [&] { compose(labelled, media); });
        state.counters["times as long"] = state.counters["s"] / state.counters["plain s"];
    }
}

BENCHMARK(packCaptionedClusters)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(packStepBesidePaper)->UseManualTime()->Iterations(20)->Unit(benchmark::kMillisecond);
BENCHMARK(packSettle)->Arg(200)->Arg(2000)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(packDensest)->Arg(0)->Arg(180)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK(packInferTenPins)->Unit(benchmark::kMillisecond);
BENCHMARK(packFilesToSvg)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace inlay::pack
