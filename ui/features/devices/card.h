#pragma once

#include "core/document/devices.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace inlay::ui {

class DeviceScreen;
class Previews;

/// A device's screen under its name, its size and its buttons.
class DeviceCard : public QWidget {
public:
    DeviceCard(Previews& previews, const QString& id, QWidget* parent);

    DeviceScreen& screen() const { return *screen_; }
    void describe(const Device& device);
    QSize sizeAt(double zoom) const;

private:
    void showProblems();

    DeviceScreen* screen_;
    QLabel* name_;
    QLabel* size_;
    QToolButton* problems_;
    QToolButton* turn_;
    QStringList troubled_; ///< ids of nodes
};

} // namespace inlay::ui
