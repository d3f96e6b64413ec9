#include "core/platform/installation.h"
#include "tests/bench/programs.h"
#include "tests/support/plates.h"

#include <benchmark/benchmark.h>

// What a user waits for: each verb from start to end, with its peak memory, at its usual size and ten times
// that.

namespace inlay::bench {
namespace {

void measureCommand(benchmark::State& state, const test::Scratch& scratch, const QStringList& arguments) {
    for ([[maybe_unused]] auto iteration : state) {
        const Usage usage = runInlayTimed(scratch, arguments);
        state.SetIterationTime(usage.seconds);
        state.counters["MB"] = usage.peakMegabytes;
    }
}

/// Writes "page.inlay": those leaves in rows, each in a cell of the same size.
void writeGrid(const test::Scratch& scratch, const QByteArrayList& leaves) {
    constexpr int cell = 240;
    const auto columns = static_cast<qsizetype>(std::ceil(std::sqrt(1.5 * leaves.size())));
    QByteArrayList rows;
    for (qsizetype first = 0; first < leaves.size(); first += columns)
        rows << R"({"flow": "horizontal", "children": [)" + leaves.mid(first, columns).join(',') + "]}";
    scratch.write("page.inlay", R"({"inlay": 1, "page": {"width": )" + QByteArray::number(cell * columns) +
                                    R"(, "height": )" + QByteArray::number(cell * rows.size()) +
                                    R"(}, "root": {"gap": 20, "children": [)" + rows.join(',') + "]}}");
}

void commandCompact(benchmark::State& state) {
    const test::Scratch scratch;
    QByteArrayList leaves;
    for (const QString& id : plates::writePictures(scratch, "art", static_cast<int>(state.range())))
        leaves << R"({"source": "art/)" + id.toUtf8() + R"(.svg"})";
    writeGrid(scratch, leaves);
    measureCommand(state, scratch, {"compact", "page.inlay", "-o", "out.svg"});
}

void commandPack(benchmark::State& state) {
    const test::Scratch scratch;
    plates::writePictures(scratch, "art", static_cast<int>(state.range()));
    const int side = static_cast<int>(1200 * std::sqrt(state.range() / 200.0));
    measureCommand(state, scratch, {"pack", "art", "--size", QString("%1x%1").arg(side), "-o", "out.svg"});
}

void commandRetarget(benchmark::State& state) {
    const QByteArrayList kinds{"bar", "line", "map", "arc", "table"};
    QByteArrayList leaves;
    for (int i = 0; i < state.range(); ++i)
        leaves << R"({"placeholder": ")" + kinds[i % kinds.size()] + "\"}";
    const test::Scratch scratch;
    writeGrid(scratch, leaves);
    measureCommand(state, scratch, {"retarget", "page.inlay", "--device", "390x844", "-o", "out.pdf"});
}

void commandUnits(benchmark::State& state) {
    measureCommand(state, test::Scratch(),
                   {"units", "--count", QString::number(state.range()), "-o", "out.svg"});
}

void commandLungs(benchmark::State& state) {
    measureCommand(state, test::Scratch(),
                   {"export", dataPath("samples/lungs/lungs.inlay"), "-o", "out.svg"});
}

void thrice(benchmark::internal::Benchmark* benchmark) {
    benchmark->UseManualTime()->Iterations(3)->Unit(benchmark::kMillisecond);
}

BENCHMARK(commandLungs)->Apply(thrice);
BENCHMARK(commandCompact)->Arg(12)->Arg(120)->Apply(thrice);
BENCHMARK(commandPack)->Arg(200)->Arg(2000)->Apply(thrice);
BENCHMARK(commandRetarget)->Arg(6)->Arg(60)->Apply(thrice);
BENCHMARK(commandUnits)->Arg(10'000)->Arg(100'000)->Apply(thrice);

} // namespace
} // namespace inlay::bench
