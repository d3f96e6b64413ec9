#pragma once

#include "core/media/drawing.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include <vector>

namespace inlay {

/// A chart's parameter that is bound to an input. A leaf's `params` field holds the values that were set.
struct ChartParameter {
    enum class Input { Select, Radio, Range, Checkbox, Text };

    QString name; ///< its key in `params`
    QString label;
    Input input = Input::Text;
    QJsonArray options;       ///< of a select or radio input
    QStringList optionLabels; ///< one for each option
    double min = 0;           ///< of a range, like the next two
    double max = 100;
    double step = 1;
    QJsonValue value; ///< as drawn

    bool operator==(const ChartParameter&) const = default;
};

/// From a Vega signal's `name`, `bind` and `value`.
ChartParameter parameterFromJson(const QJsonObject& signal);

/// None if the drawing is no chart. Instant, and safe on the GUI thread.
std::vector<ChartParameter> parametersOf(const Drawing& chart);

} // namespace inlay
