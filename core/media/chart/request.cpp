#include "core/media/chart/request.h"

#include "core/media/chart/data_files.h"
#include "core/media/text/text_drawing.h"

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
QJsonObject answerFile(const QJsonObject& question, const SourceFile& file) {
    const QString form = question["form"].toString();
    const QString digest = form + file.digest.toHex();
    if (question["known"].toArray().contains(digest))
        return {{"digest", digest}};
    return {{"digest", digest}, {"content", form == "picture" ? pictureUrl(file) : dataText(file)}};
}

} // namespace

QJsonObject runChartRequest(const ChartEngine& engine, const QJsonObject& request, const QString& chartName,
                            const std::function<SourceFile(const QString& url)>& readData,
                            const std::stop_token& stop) {
    const auto answer = [&](const QJsonObject& question) {
        const QString topic = question["ask"].toString();
        if (topic == "width")
            return answerWidth(question);
        if (topic == "file")
            return answerFile(question, readData(question["url"].toString()));
        return QJsonObject(); // leave to proceed
    };
    return engine.run(request, chartName, answer, stop);
}

} // namespace inlay
