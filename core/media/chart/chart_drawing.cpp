#include "core/media/chart/chart_drawing.h"

#include "core/media/chart/datum.h"
#include "core/media/chart/program.h"
#include "core/media/raster.h"

namespace inlay {

void ChartDrawing::paintInk(cairo_t* context) const {
    parts_.ink->paint(context);

    const CairoSave saved(context);
    setColor(context, Qt::black);
    for (const Box& guide : parts_.guides) {
        const Box box = intersected(guide, Box::of(size()));
        cairo_rectangle(context, box.x, box.y, box.w, box.h);
    }
    cairo_fill(context);
}

std::optional<Vec2> ChartDrawing::locate(const QString& expression) const {
    const std::scoped_lock lock(mutex_);
    if (!located_.contains(expression)) {
        const QJsonArray point =
            parts_.rerun("locate", {{"expression", expression}}, {}).value("point").toArray();
        located_.insert(expression, point.isEmpty()
                                        ? std::nullopt
                                        : std::optional(Vec2{point[0].toDouble(), point[1].toDouble()}));
    }
    return located_.value(expression);
}

QString ChartDrawing::pick(Vec2 point) const {
    return parts_.rerun("pick", {{"point", QJsonArray{point.x, point.y}}}, {}).value("expression").toString();
}

QString datumAt(const Drawing& chart, Vec2 point) {
    const auto* drawn = dynamic_cast<const ChartDrawing*>(&chart);
    return drawn ? drawn->pick(point) : QString();
}

std::optional<Vec2> locateDatum(const Drawing& chart, const QString& expression) {
    const auto* drawn = dynamic_cast<const ChartDrawing*>(&chart);
    return drawn && !expression.isEmpty() ? drawn->locate(expression) : std::nullopt;
}

std::optional<QJsonObject> programOf(const Drawing& chart, const std::stop_token& stop) {
    const auto* drawn = dynamic_cast<const ChartDrawing*>(&chart);
    return drawn ? std::optional(drawn->program(stop)) : std::nullopt;
}

} // namespace inlay
