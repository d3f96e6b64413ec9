#pragma once

#include <QFrame>

namespace inlay::ui {

/// A small panel that opens beside a control, and goes with Escape or a click elsewhere.
class Popover : public QFrame {
public:
    explicit Popover(QWidget* opener);

    /// Below the opener, or above it where the screen ends.
    void open();
};

} // namespace inlay::ui
