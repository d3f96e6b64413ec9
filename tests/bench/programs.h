#pragma once

#include "tests/support/scratch.h"

#include <QJsonObject>

#include <benchmark/benchmark.h>

#include <chrono>

// Running other programs, and timing them. What fails throws.

namespace inlay::bench {

struct Usage {
    double seconds = 0;
    double peakMegabytes = 0;
    QByteArray output;
};

/// Runs the command line in the scratch folder.
Usage runInlayTimed(const test::Scratch& scratch, const QStringList& arguments);

/// Runs a script of tests/bench/peers under Node, in the scratch folder.
Usage runPeer(const test::Scratch& scratch, const QString& script, const QStringList& arguments);

/// The JSON object that such a script prints.
QJsonObject askPeer(const test::Scratch& scratch, const QString& script, const QStringList& arguments);

/// The least of that many runs, as the peers report theirs.
template <class Work>
double bestSeconds(int runs, const Work& work) {
    std::chrono::duration<double> best = std::chrono::hours(1);
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        best = std::min<std::chrono::duration<double>>(best, std::chrono::steady_clock::now() - start);
    }
    return best.count();
}

/// For a case that runs itself and its peer, and sets its own time.
inline void once(benchmark::internal::Benchmark* benchmark) {
    benchmark->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
}

} // namespace inlay::bench
