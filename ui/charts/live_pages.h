#pragma once

#include "core/media/chart/live_charts.h"
#include "core/scene/scene.h"
#include "ui/worker/background.h"

namespace inlay::ui {

/// The id of the checkable action that turns the preview mode on.
inline constexpr auto previewActionId = "charts.preview";

/// Pages whose charts answer the pointer, and are linked across all of them. The document is never changed.
class LivePages : public QObject {
    Q_OBJECT
public:
    using Input = PointerInput::Type;

    /// Starts afresh, with nothing selected, unless the drawings are the same. No pages end the helper.
    void setPages(std::vector<Page> pages);
    /// With each chart as it looks now.
    const std::vector<Page>& pages() const { return pages_; }

    /// From a press to its release or click, all input goes to the chart that was pressed.
    void send(Input type, std::size_t page, Vec2 point, Qt::KeyboardModifiers modifiers = {});
    /// The pointer has left the pages.
    void leave();

    bool isPressed() const { return pressed_; }
    const std::vector<TooltipRow>& tooltip() const { return tooltip_; }
    /// Whether some input has yet to be answered.
    bool busy() const { return asking_; }

Q_SIGNALS:
    void pagesChanged();
    void tooltipChanged();
    void failed(const QString& message);

private:
    void enqueue(const PointerInput& input);
    void flush();
    void show(const LiveCharts::Reaction& reaction);
    void showDrawings();
    void setTooltip(std::vector<TooltipRow> rows);

    std::vector<Page> pages_;
    /// Both by page and leaf, since a view may be on every page.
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
