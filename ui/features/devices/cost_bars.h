#pragma once

#include <QWidget>

namespace inlay::ui {

class Previews;

/// What the active device's layout costs, part by part, as it changes.
class CostBars : public QWidget {
public:
    explicit CostBars(const Previews& previews);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Previews& previews_;
};

} // namespace inlay::ui
