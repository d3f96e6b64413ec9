#include "ui/widgets/number_box.h"

#include <QWheelEvent>

namespace inlay::ui {

NumberBox::NumberBox(double min, double max, double step) {
    constexpr int leastDecimals = 2;
    setDecimals(std::max(leastDecimals, static_cast<int>(std::ceil(-std::log10(step)))));
    setRange(min, max);
    setSingleStep(step);
    setButtonSymbols(NoButtons);
    setKeyboardTracking(false);
    setCorrectionMode(CorrectToNearestValue);
    setFocusPolicy(Qt::StrongFocus);
}

QString NumberBox::textFromValue(double value) const {
    return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
}

QSize NumberBox::sizeHint() const {
    return {62, 27};
}

void NumberBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace inlay::ui
