#include "ui/features/devices/page_strip.h"

namespace inlay::ui {
namespace {

constexpr double pageGap = 48;

} // namespace

void PageStrip::show(const Frame& frame) {
    plan_ = frame.plan;
    pageSize_ = frame.scene.pages.front().size;
    takeDrawings(frame);
    cells_.clear();
    contents_ = {};
    contents_.background = frame.scene.pages.front().background;
    // Until all views are drawn, earlier drawings stand in, and the pages lack their callouts and backdrops.
    const bool isComplete = frame.views.size() == plan_->ids.size() + std::ssize(plan_->repeated);
    QSet<QString> seen;
    for (std::size_t page = 0; page < pageCount(); ++page) {
        Contents contents = isComplete ? Contents(frame.scene.pages.at(page)) : Contents();
        for (DeviceCell cell : plan_->cellsOn(page)) {
            if (const auto drawn = drawn_.constFind(cell.id); drawn != drawn_.constEnd() && !isComplete)
                contents.append(drawn->contents, Transform(drawn->size, {cell.box}));
            cell.box = cell.box.translated(pageBox(page).origin());
            cells_.push_back(cell);
        }
        // Items glide by id, so each copy of what is repeated needs its own.
        const QSet<QString> earlier = seen;
        for (Item& item : contents.items) {
            seen.insert(item.id);
            if (earlier.contains(item.id))
                item.id += '\n' + QString::number(page);
        }
        contents_.append(std::move(contents), Transform::translation(pageBox(page).origin()));
    }
}

void PageStrip::takeDrawings(const Frame& frame) {
    QHash<QString, Drawn> drawn;
    for (std::size_t page = 0; page < pageCount(); ++page) {
        for (const DeviceCell& cell : plan_->cellsOn(page)) {
            if (const auto fresh = frame.views.constFind(cell.id); fresh != frame.views.constEnd())
                drawn.insert(cell.id, {cell.box.size(), *fresh});
            else if (drawn_.contains(cell.id))
                drawn.insert(cell.id, drawn_.value(cell.id));
        }
    }
    drawn_ = std::move(drawn);
}

Box PageStrip::pageBox(std::size_t page) const {
    return Box::of(pageSize_).translated({static_cast<double>(page) * (pageSize_.w + pageGap), 0});
}

std::vector<Box> PageStrip::screens() const {
    std::vector<Box> screens;
    for (std::size_t page = 0; page < pageCount(); ++page) {
        const int count = static_cast<int>(std::ceil(pageSize_.w / plan_->size.w));
        for (int i = 0; i < count; ++i) {
            const double scrolled = std::min(i * plan_->size.w, pageSize_.w - plan_->size.w);
            screens.push_back(Box::of(plan_->size).translated({pageBox(page).x + scrolled, 0}));
        }
    }
    return screens;
}

std::size_t PageStrip::pageAt(Vec2 point) const {
    const double page = std::floor((point.x + pageGap / 2) / (pageSize_.w + pageGap));
    return static_cast<std::size_t>(std::clamp(page, 0.0, static_cast<double>(pageCount() - 1)));
}

const DeviceCell* PageStrip::cellAt(Vec2 point) const {
    const auto found =
        std::ranges::find_if(cells_, [point](const DeviceCell& cell) { return cell.box.contains(point); });
    return found != cells_.end() ? &*found : nullptr;
}

} // namespace inlay::ui
