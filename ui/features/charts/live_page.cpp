#include "ui/features/charts/live_page.h"

#include "core/media/chart/chart_drawing.h"

namespace inlay::ui {
namespace {

Vec2 onCanvas(const Item& item, Vec2 point) {
    return Transform(item.drawing->size(), item.pose).unmap(point);
}

class ChartGesture final : public Gesture {
public:
    explicit ChartGesture(LivePage& live) : live_(live) {}

    void drag(const Pointer& pointer) override { live_.send(LivePage::Input::Move, pointer); }
    void drop(const Pointer& pointer) override { live_.send(LivePage::Input::Release, pointer); }
    void click(const Pointer& pointer) override { live_.send(LivePage::Input::Click, pointer); }

private:
    LivePage& live_;
};

} // namespace

void LivePage::setPage(Page page) {
    page_ = std::move(page);
    QMap<QString, DrawingPtr> drawings;
    for (const Item& item : page_.items) {
        if (item.role == Item::Role::Leaf && dynamic_cast<const ChartDrawing*>(item.drawing.get()))
            drawings.insert(item.id, item.drawing);
    }
    if (drawings != originals_) {
        background_.cancel();
        originals_ = drawings;
        redrawn_.clear();
        waiting_.clear();
        asking_ = false;
        hovered_.clear();
        pressed_ = false;
        setTooltip({});
        // They start at the first input, so that a page which is still changing costs nothing.
        charts_ = drawings.isEmpty() ? nullptr : std::make_shared<LiveCharts>(drawings);
    }
    showDrawings();
}

void LivePage::send(Input type, const Pointer& pointer) {
    const Item* target = nullptr;
    for (const Item& item : page_.items) {
        if (item.role != Item::Role::Leaf || !originals_.contains(item.id))
            continue;
        if (pressed_ ? item.id == hovered_
                     : Box::of(item.drawing->size()).contains(onCanvas(item, pointer.onPage)))
            target = &item;
    }
    if (!target || target->id != hovered_)
        leave();
    if (!target)
        return;
    hovered_ = target->id;
    pressed_ = type == Input::Press || (pressed_ && type == Input::Move);
    enqueue(
        {hovered_, type, onCanvas(*target, pointer.onPage), pointer.modifiers.testFlag(Qt::ShiftModifier)});
}

std::unique_ptr<Gesture> LivePage::press(const Pointer& pointer) {
    send(Input::Press, pointer);
    return std::make_unique<ChartGesture>(*this);
}

void LivePage::leave() {
    if (hovered_.isEmpty())
        return;
    if (std::exchange(pressed_, false))
        enqueue({hovered_, Input::Release});
    enqueue({std::exchange(hovered_, {}), Input::Leave});
    setTooltip({});
}

void LivePage::enqueue(const PointerInput& input) {
    // A slow chart skips the moves that are stale already.
    if (input.type == Input::Move && !waiting_.empty() && waiting_.back().type == Input::Move)
        waiting_.pop_back();
    waiting_.push_back(input);
    flush();
}

void LivePage::flush() {
    if (asking_ || waiting_.empty())
        return;
    asking_ = true;
    background_.run([charts = charts_, inputs = std::exchange(waiting_, {})](
                        const std::stop_token& stop) { return charts->follow(inputs, stop); },
                    [this](const LiveCharts::Reaction& reaction) { show(reaction); },
                    [this](const QString& message) {
                        asking_ = false;
                        waiting_.clear();
                        Q_EMIT failed(message);
                    });
}

void LivePage::show(const LiveCharts::Reaction& reaction) {
    asking_ = false;
    flush();
    setTooltip(hovered_.isEmpty() || pressed_ ? std::vector<TooltipRow>() : reaction.tooltip);
    if (reaction.redrawn.isEmpty())
        return;
    redrawn_.insert(reaction.redrawn);
    showDrawings();
}

void LivePage::showDrawings() {
    for (Item& item : page_.items) {
        if (item.role == Item::Role::Leaf)
            item.drawing = redrawn_.value(item.id, item.drawing);
    }
    Q_EMIT pageChanged();
}

void LivePage::setTooltip(std::vector<TooltipRow> rows) {
    if (std::exchange(tooltip_, std::move(rows)) != tooltip_)
        Q_EMIT tooltipChanged();
}

} // namespace inlay::ui
