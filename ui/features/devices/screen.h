#pragma once

#include "ui/canvas/gesture_runner.h"
#include "ui/canvas/page_view.h"
#include "ui/features/charts/live_page.h"
#include "ui/features/devices/page_strip.h"

#include <QWidget>

class QTabBar;

namespace inlay::ui {

class Previews;

/// A device with its pages, one at a time or side by side, and tabs to turn them. A `Pointer::onPage` is a
/// point of the strip.
class DeviceScreen : public QWidget {
    Q_OBJECT
public:
    DeviceScreen(Previews& previews, QString id);

    Previews& previews() const { return previews_; }
    const QString& id() const { return id_; }
    const PageStrip& strip() const { return strip_; }
    /// All of the strip is its page.
    LivePage& live() { return live_; }
    bool atRest() const { return view_.atRest(); }

    void setSideBySide(bool sideBySide);
    /// The part of the strip that it shows.
    Box shownBox() const;
    /// What it needs around that, in the widget's pixels.
    static QMargins margins();
    void setZoom(double zoom);
    Viewport viewport() const;

    /// While a view is dragged, one more tab stands for a new page.
    void offerNewPage(bool offered);
    /// The tab at a point of this widget, or -1.
    int tabAt(QPointF position) const;
    void turnTo(int tab);

Q_SIGNALS:
    void shownBoxChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Pointer pointerOf(const QMouseEvent& event) const;
    void showFrame();
    void showContents();
    void finishGesture();
    void revealSelection();
    void arrangeTabs();
    void paintSelection(QPainter& painter) const;

    Previews& previews_;
    QString id_;
    PageStrip strip_;
    PageView view_;
    LivePage live_;
    QString error_;
    QTabBar* tabs_;
    bool sideBySide_ = false;
    bool offersNewPage_ = false;
    double zoom_ = 1;

    GestureRunner gesture_;
    QPointF hoveredAt_;
};

} // namespace inlay::ui
