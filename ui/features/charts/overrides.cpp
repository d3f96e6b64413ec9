#include "ui/features/charts/overrides.h"

#include "core/document/fields/tailoring.h"

namespace inlay::ui {

std::vector<Option> NumberOverride::options(const QString& unset) const {
    std::vector<Option> all{{unset}};
    for (const double value : values)
        all.push_back({QString::number(value) + suffix});
    return all;
}

int NumberOverride::indexIn(const Properties& chart) const {
    const auto distance = [&](double value) { return std::abs(value - chart.get(field)); };
    return chart.has(field)
               ? static_cast<int>(std::ranges::min_element(values, {}, distance) - values.begin()) + 1
               : 0;
}

void NumberOverride::choose(Properties& chart, int index) const {
    index > 0 ? chart.set(field, values.at(index - 1)) : chart.remove(field);
}

std::vector<NumberOverride> numberOverrides() {
    return {{QObject::tr("Ticks"), field::tickCount, {2, 3, 4, 5, 6, 8, 10, 12, 15, 20}},
            {QObject::tr("Label size"), field::labelSize, {9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 32}, " px"},
            {QObject::tr("Label angle"), field::labelAngle, {0, -30, -45, -60, -90, 30, 45, 60, 90}, "°"}};
}

std::vector<Option> legendOptions() {
    return {{QObject::tr("Automatic")}, {QObject::tr("Above")},       {QObject::tr("Right")},
            {QObject::tr("Below")},     {QObject::tr("Left")},        {QObject::tr("Top left")},
            {QObject::tr("Top right")}, {QObject::tr("Bottom left")}, {QObject::tr("Bottom right")},
            {QObject::tr("None")}};
}

} // namespace inlay::ui
