#include "ui/charts/live_pages.h"

#include "core/media/chart/chart_drawing.h"

namespace inlay::ui {
namespace {

QString liveKey(std::size_t page, const Item& item) {
    return QString::number(page) + ':' + item.id;
}

Vec2 onCanvas(const Item& item, Vec2 point) {
    return Transform(item.drawing->size(), item.pose).unmap(point);
}

template <class Visit>
void forEachItem(std::vector<Page>& pages, const Visit& visit) {
    for (std::size_t page = 0; page < pages.size(); ++page) {
        for (Item& item : pages[page].items)
            visit(liveKey(page, item), item);
    }
}

} // namespace

void LivePages::setPages(std::vector<Page> pages) {
    pages_ = std::move(pages);
    QMap<QString, DrawingPtr> drawings;
    forEachItem(pages_, [&](const QString& key, const Item& item) {
        if (item.role == Item::Role::Leaf && dynamic_cast<const ChartDrawing*>(item.drawing.get()))
            drawings.insert(key, item.drawing);
    });
    if (drawings != originals_) {
        background_.cancel();
        originals_ = drawings;
        redrawn_.clear();
        waiting_.clear();
        asking_ = false;
        hovered_.clear();
        pressed_ = false;
        setTooltip({});
        // They start at the first input, so that pages which are still changing cost nothing.
        charts_ = drawings.isEmpty() ? nullptr : std::make_shared<LiveCharts>(drawings);
    }
    showDrawings();
}

void LivePages::send(Input type, std::size_t page, Vec2 point, Qt::KeyboardModifiers modifiers) {
    if (page >= pages_.size())
        return;
    const Item* target = nullptr;
    for (const Item& item : pages_[page].items) {
        const QString key = liveKey(page, item);
        if (item.role != Item::Role::Leaf || !originals_.contains(key))
            continue;
        if (pressed_ ? key == hovered_ : Box::of(item.drawing->size()).contains(onCanvas(item, point)))
            target = &item;
    }
    if (!target || liveKey(page, *target) != hovered_)
        leave();
    if (!target)
        return;
    hovered_ = liveKey(page, *target);
    pressed_ = type == Input::Press || (pressed_ && type == Input::Move);
    enqueue({hovered_, type, onCanvas(*target, point), modifiers.testFlag(Qt::ShiftModifier)});
}

void LivePages::leave() {
    if (hovered_.isEmpty())
        return;
    if (std::exchange(pressed_, false))
        enqueue({hovered_, Input::Release});
    enqueue({std::exchange(hovered_, {}), Input::Leave});
    setTooltip({});
}

void LivePages::enqueue(const PointerInput& input) {
    // A slow chart skips the moves that are stale already.
    if (input.type == Input::Move && !waiting_.empty() && waiting_.back().type == Input::Move)
        waiting_.pop_back();
    waiting_.push_back(input);
    flush();
}

void LivePages::flush() {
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

void LivePages::show(const LiveCharts::Reaction& reaction) {
    asking_ = false;
    flush();
    setTooltip(hovered_.isEmpty() || pressed_ ? std::vector<TooltipRow>() : reaction.tooltip);
    if (reaction.redrawn.isEmpty())
        return;
    redrawn_.insert(reaction.redrawn);
    showDrawings();
}

void LivePages::showDrawings() {
    forEachItem(pages_, [this](const QString& key, Item& item) {
        if (item.role == Item::Role::Leaf)
            item.drawing = redrawn_.value(key, item.drawing);
    });
    Q_EMIT pagesChanged();
}

void LivePages::setTooltip(std::vector<TooltipRow> rows) {
    if (std::exchange(tooltip_, std::move(rows)) != tooltip_)
        Q_EMIT tooltipChanged();
}

} // namespace inlay::ui
