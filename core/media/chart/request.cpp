#include "core/media/chart/request.h"

#include "core/document/fields/table.h"
#include "core/media/chart/chart_table.h"
#include "core/media/chart/data_files.h"
#include "core/media/text/text_drawing.h"
#include "core/support/json.h"

#include <QJsonArray>

#include <algorithm>

namespace inlay {
namespace {

QJsonObject answerWidth(const QJsonObject& question) {
    const Font font{
        .family = question["family"].toString(),
        .size = std::min(question["size"].toDouble(), field::fontSize.max),
        .weight = static_cast<int>(
            std::clamp(question["weight"].toDouble(), field::fontWeight.min, field::fontWeight.max)),
        .italic = question["italic"].toBool(),
    };
    return {{"width", textWidth(question["text"].toString(), font)}};
}

/// The helper keeps recent files, and is sent only those that it lacks.
QJsonObject answerFile(const QJsonObject& question, const SourceFile& file, const Properties& reading) {
    const QJsonValue form = question["form"];
    const QString digest = file.digest.toHex() + compactJson(QJsonArray{form, reading.json(), file.path});
    if (question["known"].toArray().contains(digest))
        return {{"digest", digest}};
    QString content;
    QStringList warnings;
    if (form == "picture") {
        content = pictureUrl(file);
    } else if (form.isString()) {
        content = dataText(file, reading.get(field::encoding), warnings);
    } else {
        const TableNeeds needs{ListField::read(form["fields"]), ListField::read(form["dates"]),
                               ListField::read(form["required"])};
        ChartTable table = tableForChart(file, needs, reading);
        content = std::move(table.csv);
        warnings = table.warnings;
    }
    return {{"digest", digest}, {"content", content}, {"warnings", QJsonArray::fromStringList(warnings)}};
}

} // namespace

DataReader dataReaderFor(const Chart& chart, Sources& sources) {
    return [&](const QString& url) { return readChartData(url, chart.path, sources); };
}

QJsonObject requestFor(const char* task, const Chart& chart, Size size) {
    return {{"task", task},
            {"spec", chart.spec},
            {"params", chart.params},
            {"links", chart.links},
            {"style", chart.style},
            {"size", QJsonArray{size.w, size.h}},
            {"gridInk", chart.gridInk}};
}

Size sizeIn(const QJsonValue& numbers) {
    return {numbers[0].toDouble(), numbers[1].toDouble()};
}

QJsonObject runChartRequest(const ChartEngine& engine, const QJsonObject& request, const Chart& chart,
                            const DataReader& readData, const std::stop_token& stop) {
    const auto answer = [&](const QJsonObject& question) {
        const QString topic = question["ask"].toString();
        if (topic == "width")
            return answerWidth(question);
        if (topic == "file")
            return answerFile(question, readData(question["url"].toString()), chart.reading);
        return QJsonObject(); // leave to proceed
    };
    return engine.run(request, chart.name, answer, stop);
}

} // namespace inlay
