#include "core/media/chart/parameters.h"

#include "core/document/field.h"
#include "core/media/chart/chart_drawing.h"

#include <QVariant>

#include <array>

namespace inlay {
namespace {

constexpr std::array inputNames{"select", "radio", "range", "checkbox"};
constexpr ChoiceField<ChartParameter::Input> inputField{"input", ChartParameter::Input::Text, inputNames};

/// Without a step, a slider has about this many, as in Vega.
constexpr double sliderSteps = 100;

void readRange(const QJsonObject& bind, ChartParameter& parameter) {
    const double value = parameter.value.toDouble();
    parameter.max = bind["max"].toDouble(std::max(parameter.max, value));
    parameter.min = std::min(bind["min"].toDouble(std::min(parameter.min, value)), parameter.max);
    if (const double step = bind["step"].toDouble(); step > 0)
        parameter.step = step;
    else if (const double span = parameter.max - parameter.min; span > 0)
        parameter.step = std::pow(10, std::round(std::log10(span / sliderSteps)));
}

/// "Country: " is written to stand before a web form's input.
QString labelFrom(const QString& caption) {
    QString label = caption.trimmed();
    return label.endsWith(':') ? label.chopped(1) : label;
}

} // namespace

ChartParameter parameterFromJson(const QJsonObject& signal) {
    const QJsonObject bind = signal["bind"].toObject();
    ChartParameter parameter{.name = signal["name"].toString(),
                             .input = inputField.read(bind[inputField.key]),
                             .options = bind["options"].toArray(),
                             .value = signal["value"]};
    parameter.label = labelFrom(bind["name"].toString(parameter.name));

    for (qsizetype i = 0; i < parameter.options.size(); ++i) {
        const QJsonValue option = parameter.options.at(i);
        // A selection that is bound to null selects everything.
        parameter.optionLabels.append(
            bind["labels"][i].toString(option.isNull() ? "All" : option.toVariant().toString()));
    }
    if (parameter.input == ChartParameter::Input::Range)
        readRange(bind, parameter);
    return parameter;
}

std::vector<ChartParameter> parametersOf(const Drawing& chart) {
    const auto* drawn = dynamic_cast<const ChartDrawing*>(&chart);
    return drawn ? drawn->parameters() : std::vector<ChartParameter>();
}

} // namespace inlay
