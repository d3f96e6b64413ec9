#include "core/media/chart/leaf_chart.h"

#include "core/document/fields/content.h"
#include "core/document/fields/data.h"
#include "core/document/fields/table.h"
#include "core/document/fields/tailoring.h"
#include "core/media/chart/request.h"
#include "core/support/errors.h"
#include "core/support/json.h"

namespace inlay {
namespace {

/// Traits are measured in a box like most that a phone has to give.
constexpr Size typicalBox{340, 260};

QJsonObject styleOf(const Node& leaf, const QColor& paper) {
    Properties style = leaf.only(field::tailoringFields);
    if (leaf.get(field::legendPosition) == LegendPosition::Auto)
        style.remove(field::legendPosition);
    style.copyFrom(leaf, std::tuple(field::font, field::color, field::palette));
    QJsonObject json = style.json();
    if (paper.isValid() && paper.alpha() > 0 && (leaf.get(field::tailor) || style.has(field::legendPosition)))
        json.insert("paper", paper.name());
    return json;
}

/// All that the whole chart depends on, other than files.
QJsonArray wholeInputs(const Node& leaf, const Sources& sources) {
    const bool isNamedById = leaf.raw(field::source).isObject();
    return {leaf.only(std::tuple(field::source, field::chartSpec, field::params)).json(),
            leaf.only(field::readingFields).json(), isNamedById ? leaf.id : QString(), sources.folder(),
            sources.fontSubstitutes()};
}

Chart chartOf(const Node& leaf, const ChartContext& context) {
    Chart chart = wholeChartOf(leaf, context.sources);
    chart.gridInk = leaf.get(field::gridInk);
    chart.style = styleOf(leaf, context.paper);
    if (const std::optional<double> view = leaf.find(field::chartView)) {
        const QJsonArray parts = loadChartViews(leaf, context)->parts;
        const QJsonValue part = parts.at(qRound(*view) - 1);
        if (!part.isObject())
            throw InputError(chart.name, QString("there is no separate view number %1 in it").arg(*view));
        chart.spec = part["spec"].toObject();
        chart.links = part["links"].toArray();
    }
    return chart;
}

/// Caches `make(chart, sources)`.
template <class Answer, class Make>
std::shared_ptr<const Answer> answerOnce(const Node& leaf, Size size, const ChartContext& context,
                                         const Make& make) {
    const QJsonArray inputs{wholeInputs(leaf, context.sources),
                            leaf.only(std::tuple(field::chartView, field::gridInk)).json(),
                            styleOf(leaf, context.paper), size.w, size.h};
    return context.media.cache.get<Answer>(compactJson(inputs), context.sources, [&](Sources& own) {
        const Chart chart = chartOf(leaf, {context.media, own, context.stop, context.paper});
        return std::make_shared<Answer>(make(chart, own));
    });
}

} // namespace

Chart wholeChartOf(const Node& leaf, Sources& sources) {
    Chart chart{.params = leaf.get(field::params), .reading = leaf.only(field::readingFields)};
    if (const QJsonValue source = leaf.raw(field::source); source.isObject()) {
        chart.spec = source.toObject();
        chart.name = QString("chart \"%1\"").arg(leaf.id);
        return chart;
    }
    const QString link = leaf.get(field::source);
    const SourceFile file = sources.read(link);
    try {
        chart.spec = parseJsonObject(file.bytes, file.path);
    } catch (const InputError&) {
        sources.reject(link);
        if (!leaf.has(field::chartSpec))
            throw;
    }
    chart.name = file.path;
    // Just any file must not open its folder to the leaf's own specification.
    if (looksLikeChart(chart.spec))
        chart.path = file.path;
    else
        sources.reject(link);
    chart.spec = leaf.find(field::chartSpec).value_or(chart.spec);
    return chart;
}

std::shared_ptr<const LoadedChart> loadChart(const Node& leaf, Size size, const ChartContext& context) {
    return answerOnce<LoadedChart>(leaf, size, context, [&](const Chart& chart, Sources& own) {
        return drawChart(chart, size, context.media.charts, own, context.stop);
    });
}

std::shared_ptr<const ChartViews> loadChartViews(const Node& leaf, const ChartContext& context) {
    const QByteArray key = compactJson(wholeInputs(leaf, context.sources));
    return context.media.cache.get<ChartViews>(key, context.sources, [&](Sources& own) {
        const Chart chart = wholeChartOf(leaf, own);
        const QJsonObject result = runChartRequest(context.media.charts, requestFor("split", chart), chart,
                                                   dataReaderFor(chart, own), context.stop);
        return std::make_shared<ChartViews>(ChartViews{result["tree"].toObject(), result["parts"].toArray(),
                                                       result["background"].toString()});
    });
}

std::shared_ptr<const ChartTraits> loadChartTraits(const Node& leaf, const ChartContext& context) {
    return answerOnce<ChartTraits>(leaf, typicalBox, context, [&](const Chart& chart, Sources& own) {
        const QJsonObject result =
            runChartRequest(context.media.charts, requestFor("describe", chart, typicalBox), chart,
                            dataReaderFor(chart, own), context.stop);
        return ChartTraits{field::placeholder.read(result["mark"]), result["transposable"].toBool(),
                           result["turnsLabels"].toBool(), sizeIn(result["least"])};
    });
}

} // namespace inlay
