#pragma once

#include <QScrollArea>

namespace inlay::ui {

class DeviceCard;
class Previews;

/// All devices at one zoom, in as many rows as shows them largest.
class DeviceBoard : public QScrollArea {
public:
    explicit DeviceBoard(Previews& previews);

    void setSideBySide(bool sideBySide);
    void setActualSize(bool actualSize);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();
    void arrange();
    /// Each card's corner, and last the far corner of them all, with that many to a row.
    std::vector<QPoint> cornersAt(double zoom, std::size_t columns) const;
    double zoomToFit(std::size_t columns) const;

    Previews& previews_;
    std::vector<DeviceCard*> cards_;
    bool sideBySide_ = false;
    bool actualSize_ = false;
    // These hold still during a drag, so that an edge stays under the pointer.
    double zoom_ = 1;
    std::size_t columns_ = 1;
    QPoint origin_;
};

} // namespace inlay::ui
