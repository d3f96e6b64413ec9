#pragma once

#include <QAbstractButton>

namespace inlay::ui {

/// An on-off control.
class Switch : public QAbstractButton {
public:
    Switch();

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace inlay::ui
