#pragma once

#include "ui/canvas/gesture_runner.h"
#include "ui/canvas/page_view.h"

#include <QWidget>

namespace inlay::ui {

class Session;

/// The page, with zoom and pan. All other input goes to its tools.
class Canvas : public QWidget {
    Q_OBJECT
public:
    explicit Canvas(Session& session);
    ~Canvas() override;

    /// Later tools paint over earlier ones, and are asked first.
    void addTool(std::unique_ptr<Tool> tool);

    Session& session() const { return session_; }
    PageView& view() { return view_; }
    const PageView& view() const { return view_; }
    const Viewport& viewport() const { return viewport_; }
    /// The box around a leaf or a group, where it is shown at this moment.
    std::optional<Pose> outlineOf(const QString& id) const;

    /// The box that its handles sit on. For text that is the cell, and not only the letters.
    std::optional<Pose> frameOf(const QString& id) const;
    /// The upright box around several frames.
    Box frameAround(const QStringList& ids) const;

    void zoomTo(double zoom);
    /// Keeps the whole page in view, until the next zoom or pan.
    void zoomToFit();
    void zoomOnto(const Box& box);
    /// Pans to a node that is out of view.
    void reveal(const QString& id);

    bool inGesture() const { return gesture_.active(); }

    /// The name of what has the pointer instead of selecting, such as a shape that is about to be drawn, or
    /// nothing. Escape ends it.
    const QString& mode() const { return mode_; }
    void setMode(const QString& mode);

Q_SIGNALS:
    void viewportChanged();
    void modeChanged();

protected:
    bool event(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    Pointer pointerOf(const QMouseEvent& event) const;
    void showFrame();
    QRectF fittingArea() const;
    void refit();
    void moveViewport(const Viewport& viewport);
    void hover(const std::optional<Pointer>& pointer);
    void setSpaceHeld(bool held);

    Session& session_;
    PageView view_;
    Viewport viewport_;
    bool fitting_ = true;

    std::vector<std::unique_ptr<Tool>> tools_;
    GestureRunner gesture_;
    QString mode_;
    bool spaceHeld_ = false;
    /// Where the page's corner is from the pointer, while panning.
    std::optional<QPointF> panGrip_;
};

} // namespace inlay::ui
