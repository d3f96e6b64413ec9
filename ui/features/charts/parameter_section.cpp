#include "core/document/fields/leaf.h"
#include "core/media/chart/parameters.h"
#include "ui/features/charts/charts.h"
#include "ui/session/queries.h"
#include "ui/shell/sections.h"

#include <QJsonDocument>

namespace inlay::ui {
namespace {

/// A parameter, and every chart of the document that declares its name.
struct SharedParameter {
    ChartParameter parameter;
    QStringList charts;
};

/// Those of the charts at or below the subject.
std::vector<SharedParameter> parametersIn(const Subject& subject) {
    std::vector<SharedParameter> shared;
    for (const Item& item : subject.session.page().items) {
        if (item.role != Item::Role::Leaf || !item.drawing)
            continue;
        for (ChartParameter& parameter : parametersOf(*item.drawing)) {
            const auto known = std::ranges::find(
                shared, parameter.name, [](const SharedParameter& each) { return each.parameter.name; });
            if (known == shared.end())
                shared.push_back({std::move(parameter), {item.id}});
            else
                known->charts.append(item.id);
        }
    }
    std::erase_if(shared, [&subject](const SharedParameter& each) {
        return subject.all([&each](const Node& node) {
            return std::ranges::none_of(each.charts,
                                        [&node](const QString& id) { return findNode(node, id) != nullptr; });
        });
    });
    return shared;
}

/// Changes with all that the controls are built from, but not with the values.
QString describeParameters(const Subject& subject) {
    QJsonArray all;
    for (const auto& [parameter, charts] : parametersIn(subject)) {
        all.append(QJsonArray{parameter.name, parameter.label, static_cast<int>(parameter.input),
                              parameter.options, parameter.min, parameter.max, parameter.step,
                              charts.join('\n')});
    }
    return QString::fromUtf8(QJsonDocument(all).toJson(QJsonDocument::Compact));
}

template <class Value>
Binding<Value> bindParameter(Form& form, const ChartParameter& parameter,
                             const std::function<Value(const QJsonValue&)>& fromJson,
                             const std::function<QJsonValue(const Value&)>& toJson) {
    const auto read = [name = parameter.name, drawn = parameter.value, fromJson](const Properties& chart) {
        const QJsonObject values = chart.get(field::params);
        return fromJson(values.contains(name) ? values.value(name) : drawn);
    };
    const auto write = [name = parameter.name, toJson](Properties& chart, const Value& value) {
        QJsonObject values = chart.get(field::params);
        values.insert(name, toJson(value));
        chart.set(field::params, values);
    };
    return form.bind<Value>(parameter.label, read, write);
}

Control optionsControl(Form& form, const ChartParameter& parameter) {
    std::vector<Option> options;
    for (const QString& label : parameter.optionLabels)
        options.push_back({label});
    const auto indexOf = [all = parameter.options](const QJsonValue& value) {
        const auto found = std::find(all.begin(), all.end(), value);
        return found == all.end() ? -1 : static_cast<int>(found - all.begin());
    };
    return choiceControl(bindParameter<int>(form, parameter, indexOf,
                                            [all = parameter.options](int index) { return all[index]; }),
                         options);
}

Control parameterControl(Form& form, const ChartParameter& parameter) {
    const auto asJson = [](const auto& value) { return QJsonValue(value); };
    switch (parameter.input) {
    case ChartParameter::Input::Select:
    case ChartParameter::Input::Radio:
        return optionsControl(form, parameter);
    case ChartParameter::Input::Range:
        return numberControl(
            bindParameter<double>(
                form, parameter, [](const QJsonValue& json) { return json.toDouble(); }, asJson),
            parameter.min, parameter.max,
            {parameter.min, parameter.max, parameter.step > 0 ? parameter.step : 1});
    case ChartParameter::Input::Checkbox:
        return flagControl(bindParameter<bool>(
            form, parameter, [](const QJsonValue& json) { return json.toBool(); }, asJson));
    case ChartParameter::Input::Text:
        break;
    }
    return lineControl(bindParameter<QString>(
        form, parameter, [](const QJsonValue& json) { return json.toVariant().toString(); }, asJson));
}

void buildParameters(Form& form, const Subject& subject) {
    form.section(Form::tr("Chart parameters"));
    for (const auto& [parameter, charts] : parametersIn(subject)) {
        form.setSubject(charts);
        form.add(parameter.label, parameterControl(form, parameter));
    }
}

} // namespace

Section parameterSection() {
    return {[](const Subject& subject) { return !parametersIn(subject).empty(); }, buildParameters,
            describeParameters};
}

} // namespace inlay::ui
