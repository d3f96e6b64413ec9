#include "core/media/chart/live_charts.h"

#include "core/media/chart/program.h"
#include "core/media/chart/request.h"
#include "core/media/svg/svg_drawing.h"

#include <array>

namespace inlay {
namespace {

constexpr std::array inputTypeNames{"move", "press", "release", "click", "doubleClick", "leave"};
constexpr auto previewName = "the preview";

QJsonObject inputToJson(const PointerInput& input) {
    return {{"id", input.id},
            {"type", inputTypeNames.at(static_cast<std::size_t>(input.type))},
            {"point", QJsonArray{input.point.x, input.point.y}},
            {"shift", input.shift}};
}

} // namespace

LiveCharts::Reaction LiveCharts::follow(std::span<const PointerInput> inputs, const std::stop_token& stop) {
    QJsonArray list;
    std::ranges::transform(inputs, std::back_inserter(list), inputToJson);
    const QJsonObject request{{"task", "follow"}, {"inputs", list}};
    QJsonObject result = ask(request, stop);
    // The first time, or after the helper was replaced.
    if (!result.value("opened").toBool(true)) {
        open(stop);
        result = ask(request, stop);
    }

    Reaction reaction;
    for (const QJsonValue row : result.value("tooltip").toArray())
        reaction.tooltip.push_back({row[0].toString(), row[1].toString()});
    // A chart's pictures are embedded, so its SVG links to nothing.
    FileCache files;
    Sources noSources(files, Document());
    const QJsonObject svgs = result.value("svgs").toObject();
    for (const QString& id : svgs.keys())
        reaction.redrawn.insert(id, loadSvg(svgs[id].toString().toUtf8(), id, noSources).drawing);
    return reaction;
}

QJsonObject LiveCharts::ask(const QJsonObject& request, const std::stop_token& stop) const {
    const auto noFile = [](const QString&) { return SourceFile(); };
    return runChartRequest(engine_, request, {.name = previewName}, noFile, stop);
}

void LiveCharts::open(const std::stop_token& stop) const {
    QJsonObject programs;
    for (auto drawing = drawings_.begin(); drawing != drawings_.end(); ++drawing) {
        if (const std::optional<QJsonObject> program = programOf(*drawing.value(), stop))
            programs.insert(drawing.key(), *program);
    }
    ask({{"task", "open"}, {"programs", programs}}, stop);
}

} // namespace inlay
