#pragma once

#include "ui/widgets/controls.h"
#include <QColor>

namespace inlay::ui {

/// A colour that is chosen by its name.
struct Swatch {
    QString value; ///< as a document spells it, such as "@accent"
    QString name;
    QColor color;
};

using Swatches = std::function<std::vector<Swatch>()>;

/// The colour is CSS, or the value of one of the swatches. Changes show at once, are one step to undo, and
/// are taken back by Escape.
void openColorPicker(const Binding<QString>& color, const std::vector<Swatch>& swatches, QWidget* opener);

/// A patch that opens the picker, and a field for the colour's name or code.
Control colorControl(const Binding<QString>& color, const Swatches& swatches);

} // namespace inlay::ui
