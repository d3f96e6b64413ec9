#pragma once

#include "core/media/chart/live_charts.h"
#include "core/scene/scene.h"
#include "ui/canvas/tool.h"
#include "ui/worker/background.h"

namespace inlay::ui {

/// The id of the checkable action that turns the preview mode on.
inline constexpr auto previewActionId = "charts.preview";

/// A page whose charts answer the pointer, and each other. The document is never changed.
class LivePage : public QObject {
    Q_OBJECT
public:
    using Input = PointerInput::Type;

    /// Starts afresh, with nothing selected, unless the drawings are the same. One without charts ends the
    /// helper.
    void setPage(Page page);
    /// With each chart as it looks now.
    const Page& page() const { return page_; }

    /// From a press to its release or click, all input goes to the chart that was pressed.
    void send(Input type, const Pointer& pointer);
    /// Sends a press, and gives the gesture that sends the rest of a click or a brush.
    std::unique_ptr<Gesture> press(const Pointer& pointer);
    /// The pointer has left the page.
    void leave();

    bool isPressed() const { return pressed_; }
    const std::vector<TooltipRow>& tooltip() const { return tooltip_; }
    /// Whether some input has yet to be answered.
    bool busy() const { return asking_; }

Q_SIGNALS:
    void pageChanged();
    void tooltipChanged();
    void failed(const QString& message);

private:
    void enqueue(const PointerInput& input);
    void flush();
    void show(const LiveCharts::Reaction& reaction);
    void showDrawings();
    void setTooltip(std::vector<TooltipRow> rows);

    Page page_;
    /// Both by leaf.
    QMap<QString, DrawingPtr> originals_;
    QMap<QString, DrawingPtr> redrawn_;
    std::shared_ptr<LiveCharts> charts_;

    QString hovered_;
    bool pressed_ = false;
    bool asking_ = false;
    std::vector<PointerInput> waiting_;
    std::vector<TooltipRow> tooltip_;
    Background background_;
};

} // namespace inlay::ui
