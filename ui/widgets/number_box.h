#pragma once

#include <QDoubleSpinBox>

namespace inlay::ui {

/// A bare field for a number, without trailing zeros. The wheel changes it only while it has the focus.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(double min, double max, double step);

    QString textFromValue(double value) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void wheelEvent(QWheelEvent* event) override;
};

} // namespace inlay::ui
