#include "core/media/chart/chart.h"

#include "core/media/chart/chart_drawing.h"
#include "core/media/chart/request.h"
#include "core/media/svg/svg_drawing.h"

namespace inlay {
namespace {

/// Runs the chart again on the files that it was drawn from, since a drawing outlives its Sources.
ChartDrawing::Rerun rerunFor(const Chart& chart, Size size, const ChartEngine& engine,
                             const QHash<QString, SourceFile>& files) {
    return [=](const char* task, const QJsonObject& arguments, const std::stop_token& stop) {
        QJsonObject request = requestFor(task, chart, size);
        for (auto argument = arguments.begin(); argument != arguments.end(); ++argument)
            request.insert(argument.key(), argument.value());
        const auto readData = [&](const QString& url) { return files.value(url); };
        return runChartRequest(engine, request, chart, readData, stop);
    };
}

Size wantedSize(const QJsonValue& room, Size size) {
    const Size needed = sizeIn(room["size"]);
    const Size wanted{std::max(size.w, needed.w), std::max(size.h, needed.h)};
    // It was scaled down for something other than its plots, such as one long word.
    const double scale = room["scale"].toDouble(1);
    return wanted == size && scale < 1 ? size * (1 / scale) : wanted;
}

} // namespace

bool looksLikeChart(const QJsonObject& json) {
    constexpr std::array keys{"mark", "layer", "spec", "concat", "hconcat", "vconcat"};
    return std::ranges::any_of(keys, [&json](const char* key) { return json.contains(key); });
}

Size naturalChartSize(const Chart& chart, const ChartEngine& engine, Sources& sources,
                      const std::stop_token& stop) {
    return sizeIn(
        runChartRequest(engine, requestFor("measure", chart), chart, dataReaderFor(chart, sources), stop)
            .value("size"));
}

LoadedChart drawChart(const Chart& chart, Size size, const ChartEngine& engine, Sources& sources,
                      const std::stop_token& stop) {
    QHash<QString, SourceFile> files;
    const auto readData = [&, read = dataReaderFor(chart, sources)](const QString& url) {
        return *files.insert(url, read(url));
    };
    const QJsonObject result =
        runChartRequest(engine, requestFor("draw", chart, size), chart, readData, stop);
    const auto svgAt = [&](const char* key) {
        return loadSvg(result[key].toString().toUtf8(), chart.name, sources).drawing;
    };

    ChartDrawing::Parts parts{
        .size = size, .picture = svgAt("svg"), .rerun = rerunFor(chart, size, engine, files)};
    parts.ink = result.contains("inkSvg") ? svgAt("inkSvg") : parts.picture;
    for (const QJsonValue corners : result["guides"].toArray())
        parts.guides.push_back(Box::between({corners[0].toDouble(), corners[1].toDouble()},
                                            {corners[2].toDouble(), corners[3].toDouble()}));
    for (const QJsonValue binding : result["parameters"].toArray())
        parts.parameters.push_back(parameterFromJson(binding.toObject()));

    LoadedChart loaded{.drawing = std::make_shared<ChartDrawing>(std::move(parts)),
                       .wanted = wantedSize(result["room"], size)};
    for (const QJsonValue warning : result["warnings"].toArray())
        loaded.warnings.append(chart.name + ": " + warning.toString());
    return loaded;
}

} // namespace inlay
