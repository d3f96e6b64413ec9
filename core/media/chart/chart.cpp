#include "core/media/chart/chart.h"

#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/media/cache.h"
#include "core/media/chart/chart_drawing.h"
#include "core/media/chart/data_files.h"
#include "core/media/chart/request.h"
#include "core/media/svg/svg_drawing.h"
#include "core/support/json.h"

namespace inlay {
namespace {

QJsonObject requestFor(const char* task, const Chart& chart, Size size = {}) {
    return {{"task", task},
            {"spec", chart.spec},
            {"params", chart.params},
            {"size", QJsonArray{size.w, size.h}},
            {"gridInk", chart.gridInk}};
}

Vec2 pointIn(const QJsonValue& numbers, int first = 0) {
    return {numbers[first].toDouble(), numbers[first + 1].toDouble()};
}

/// Runs the chart again on the files that it was drawn from, since a drawing outlives its Sources.
ChartDrawing::Locator locatorFor(const Chart& chart, Size size, const ChartEngine& engine,
                                 const QHash<QString, SourceFile>& files) {
    return [=](const QString& expression) -> std::optional<Vec2> {
        QJsonObject request = requestFor("locate", chart, size);
        request.insert("expression", expression);
        const auto readData = [&](const QString& url) { return files.value(url); };
        const QJsonValue point = runChartRequest(engine, request, chart.name, readData).value("point");
        return point.isArray() ? std::optional(pointIn(point)) : std::nullopt;
    };
}

Chart chartOf(const Node& leaf, Sources& sources) {
    Chart chart{.params = leaf.get(field::params), .gridInk = leaf.get(field::gridInk)};
    if (const QJsonValue source = leaf.raw(field::source); source.isObject()) {
        chart.spec = source.toObject();
        chart.name = QString("chart \"%1\"").arg(leaf.id);
    } else {
        const SourceFile file = sources.read(source.toString());
        chart.spec = parseJsonObject(file.bytes, file.path);
        chart.name = chart.path = file.path;
    }
    return chart;
}

} // namespace

bool isChart(const Properties& leaf) {
    return leaf.raw(field::source).isObject() ||
           leaf.get(field::source).endsWith(".json", Qt::CaseInsensitive);
}

Size naturalChartSize(const Chart& chart, const ChartEngine& engine, Sources& sources,
                      const std::stop_token& stop) {
    const auto readData = [&](const QString& url) { return readChartData(url, chart.path, sources); };
    const Vec2 size = pointIn(
        runChartRequest(engine, requestFor("measure", chart), chart.name, readData, stop).value("size"));
    return {size.x, size.y};
}

LoadedChart drawChart(const Chart& chart, Size size, const ChartEngine& engine, Sources& sources,
                      const std::stop_token& stop) {
    QHash<QString, SourceFile> files;
    const auto readData = [&](const QString& url) {
        return *files.insert(url, readChartData(url, chart.path, sources));
    };
    const QJsonObject result =
        runChartRequest(engine, requestFor("draw", chart, size), chart.name, readData, stop);
    const auto svgAt = [&](const char* key) {
        return loadSvg(result[key].toString().toUtf8(), chart.name, sources).drawing;
    };

    ChartDrawing::Parts parts{
        .size = size, .picture = svgAt("svg"), .locator = locatorFor(chart, size, engine, files)};
    parts.ink = result.contains("inkSvg") ? svgAt("inkSvg") : parts.picture;
    for (const QJsonValue corners : result["guides"].toArray())
        parts.guides.push_back(Box::between(pointIn(corners), pointIn(corners, 2)));
    for (const QJsonValue binding : result["parameters"].toArray())
        parts.parameters.push_back(parameterFromJson(binding.toObject()));

    LoadedChart loaded{std::make_shared<ChartDrawing>(std::move(parts))};
    for (const QJsonValue warning : result["warnings"].toArray())
        loaded.warnings.append(chart.name + ": " + warning.toString());
    return loaded;
}

std::shared_ptr<const LoadedChart> loadChart(const Node& leaf, Size size, const ChartEngine& engine,
                                             Sources& sources, Cache& cache, const std::stop_token& stop) {
    const QJsonArray inputs{
        leaf.id, leaf.raw(field::source), leaf.get(field::params), leaf.get(field::gridInk), size.w,
        size.h,  sources.folder()};
    return cache.get<LoadedChart>("chart:" + compactJson(inputs), sources, [&](Sources& own) {
        return std::make_shared<LoadedChart>(drawChart(chartOf(leaf, own), size, engine, own, stop));
    });
}

} // namespace inlay
