#include "core/compose/composition.h"
#include "core/compose/tailoring/tailoring.h"
#include "core/document/fields/group.h"
#include "core/support/json.h"

#include <QJsonArray>
#include <benchmark/benchmark.h>

#include <chrono>

namespace inlay {
namespace {

/// Three rows of three charts of different marks, each of 240 rows with a legend.
Document nineCharts() {
    QJsonArray values;
    for (int i = 0; i < 240; ++i)
        values.append(QJsonObject{{"step", i / 4},
                                  {"group", QString("Group %1").arg(i % 4)},
                                  {"region", QString("Region %1").arg(i % 7)},
                                  {"amount", 20 + i * 37 % 50}});
    const QByteArray series =
        R"("x": {"field": "step", "type": "quantitative"}, "y": {"field": "amount", "type": "quantitative"})";
    const QByteArray totals = R"("x": {"field": "region"}, "y": {"field": "amount", "aggregate": "sum"})";
    const std::array<std::pair<QByteArray, QByteArray>, 9> kinds{{
        {"bar", totals},
        {"line", series},
        {"area", series},
        {"point", series},
        {"arc", R"("theta": {"field": "amount", "aggregate": "sum"})"},
        {"bar", R"("x": {"field": "amount", "bin": true}, "y": {"aggregate": "count"})"},
        {"tick", R"("x": {"field": "amount", "type": "quantitative"}, "y": {"field": "region"})"},
        {"bar", totals + R"(, "xOffset": {"field": "group"})"},
        {"circle", totals},
    }};

    Document document = blankDocument();
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        if (i % 3 == 0)
            document.root.children.emplace_back().set(field::flow, Flow::Horizontal);
        QJsonObject spec = parseJsonObject(R"({"title": "Amounts", "mark": ")" + kinds.at(i).first +
                                               R"(", "encoding": {"color": {"field": "group"}, )" +
                                               kinds.at(i).second + "}}",
                                           "chart");
        spec["data"] = QJsonObject{{"values", values}};
        document.root.children.back().children.emplace_back().setRaw(field::source, spec);
    }
    QSet<QString> taken;
    assignIds(document.root, taken);
    return document;
}

double secondsToCompose(const Document& document, MediaLibrary& media) {
    const auto start = std::chrono::steady_clock::now();
    benchmark::DoNotOptimize(compose(document, media));
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Each round has a new size, so nothing comes from the cache. The peer is the same charts, not tailored.
void redrawNineTailoredCharts(benchmark::State& state) {
    constexpr int warmUps = 3;
    Document plain = nineCharts();
    Document adapted = plain;
    adapted.root = tailored(plain.root, 0.5);
    MediaLibrary media;
    double width = 1080;
    const auto redraw = [&](Document& document) {
        document.setPageSize({++width, 810});
        return secondsToCompose(document, media);
    };
    for (int i = 0; i < warmUps; ++i)
        redraw(adapted);

    double own = 0;
    double peer = 0;
    for ([[maybe_unused]] auto round : state) {
        const double seconds = redraw(adapted);
        state.SetIterationTime(seconds);
        own += seconds;
        peer += redraw(plain);
    }
    state.counters["timesUntailored"] = own / peer;
}
BENCHMARK(redrawNineTailoredCharts)->UseManualTime()->Iterations(8)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace inlay
