#pragma once

#include "core/document/properties.h"
#include "ui/widgets/controls.h"

// What the desktop's and a device's settings for a chart have in common.

namespace inlay::ui {

/// A number that is offered in a few usual values.
struct NumberOverride {
    QString label;
    NumberField field;
    std::vector<double> values;
    QString suffix;

    /// `unset` names the first, which leaves the field out.
    std::vector<Option> options(const QString& unset) const;
    /// The option that is nearest to the field's value.
    int indexIn(const Properties& chart) const;
    void choose(Properties& chart, int index) const;
};

std::vector<NumberOverride> numberOverrides();

/// In the order of LegendPosition.
std::vector<Option> legendOptions();

} // namespace inlay::ui
