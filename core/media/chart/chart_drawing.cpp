#include "core/media/chart/chart_drawing.h"

#include "core/media/chart/datum.h"

namespace inlay {

std::optional<Vec2> locateDatum(const Drawing& chart, const QString& expression) {
    const auto* drawn = dynamic_cast<const ChartDrawing*>(&chart);
    return drawn ? drawn->locate(expression) : std::nullopt;
}

std::vector<ChartParameter> parametersOf(const Drawing& chart) {
    const auto* drawn = dynamic_cast<const ChartDrawing*>(&chart);
    return drawn ? drawn->parameters() : std::vector<ChartParameter>();
}

} // namespace inlay
