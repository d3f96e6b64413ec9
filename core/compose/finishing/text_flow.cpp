#include "core/compose/finishing/text_flow.h"

#include "core/geometry/axis.h"

namespace inlay {
namespace {

/// In font sizes. A narrower gap beside a picture stays empty.
constexpr double narrowestSlot = 8;
constexpr double narrowestSlotInShape = 3;
/// Between the rows on which a line's band is looked at.
constexpr double rowSpacing = 4;

/// Adds the parts of a row on which `clearance` is negative. It tells how far it may be trusted, so steps are
/// long.
template <class Clearance>
void addBlocked(Interval row, const Clearance& clearance, std::vector<Interval>& blocked) {
    for (double x = row.from; x <= row.to;) {
        const double clear = clearance(x);
        const double step = std::max(1.0, std::abs(clear));
        if (clear < 0)
            blocked.push_back({x - 1, x + step});
        x += step;
    }
}

std::vector<Interval> without(Interval column, std::vector<Interval> blocked) {
    std::ranges::sort(blocked, {}, &Interval::from);
    std::vector<Interval> slots;
    for (const Interval part : blocked) {
        if (part.from > column.from && column.from < column.to)
            slots.push_back({column.from, std::min(part.from, column.to)});
        column.from = std::max(column.from, part.to);
    }
    if (column.from < column.to)
        slots.push_back(column);
    return slots;
}

template <class Visit>
void forEachRow(Interval band, const Visit& visit) {
    constexpr int mostRows = 64;
    const int gaps = std::clamp(static_cast<int>(std::ceil(band.length() / rowSpacing)), 1, mostRows);
    for (int row = 0; row <= gaps; ++row)
        visit(std::lerp(band.from, band.to, static_cast<double>(row) / gaps));
}

/// The obstacles' ink, measured on a text's canvas.
class Surroundings {
public:
    Surroundings(const Item& text, std::span<const Obstacle> obstacles, const FlowRules& rules,
                 MediaLibrary& media)
        : toPage_(text.drawing->size(), text.pose), scale_(text.pose.box.w / text.drawing->size().w),
          // Ink may lie between two rows, and letters reach a little past their advances.
          clearance_(std::hypot(rules.margin, rowSpacing / 2) + 1) {
        const Box own = Box::of(text.drawing->size());
        const double beside = clearance_ + (rules.spreads ? own.w / 2 : 0);
        for (const auto& [item, style] : obstacles) {
            const Box extent = local(extentOf(item));
            if (extent.empty() || extent.right() < -beside || extent.x > own.w + beside ||
                extent.bottom() < -clearance_)
                continue;
            const PlacedInk ink(item, style, 2 * clearance_ * scale_, media);
            if (!ink.bounds().empty())
                inks_.push_back({ink, local(ink.bounds()).grown(clearance_),
                                 textOf(item) == nullptr && item.role == Item::Role::Leaf});
            key.add(item.drawing, item.pose);
            key.add(inkKeyOf({}, style));
        }
    }

    bool reach(const Box& box) const {
        return std::ranges::any_of(inks_, [&box](const Ink& each) { return each.box.intersects(box); });
    }

    double bottom() const {
        return std::ranges::max(inks_, {}, [](const Ink& each) { return each.box.bottom(); }).box.bottom();
    }

    /// The box's width, drawn out to the middle of each picture that lies close beside it.
    Interval spread(const Box& box) const {
        Interval span = intervalOf(box, Across);
        for (const Ink& each : inks_) {
            const Box near{each.box.x - 2 * clearance_, each.box.y, each.box.w + 4 * clearance_, each.box.h};
            const double middle = each.box.centre().x;
            if (!each.isPicture || intersected(near, box).h < box.h / 3)
                continue;
            span.from = std::clamp(middle + clearance_ / 2, box.x - box.w / 2, span.from);
            span.to = std::clamp(middle - clearance_ / 2, span.to, box.right() + box.w / 2);
        }
        return span;
    }

    std::vector<Interval> slotsAt(Interval column, Interval band) const {
        std::vector<Interval> blocked;
        for (const Ink& each : inks_) {
            if (each.box.y > band.to || each.box.bottom() < band.from)
                continue;
            forEachRow(band, [&](double y) {
                addBlocked(
                    {std::max(column.from, each.box.x), std::min(column.to, each.box.right())},
                    [&](double x) {
                        return each.ink.distanceTo(toPage_.map(Vec2{x, y})) / scale_ - clearance_;
                    },
                    blocked);
            });
        }
        return without(column, std::move(blocked));
    }

    IdentityKey key;

private:
    struct Ink {
        PlacedInk ink;
        Box box; ///< with its clearance
        bool isPicture;
    };

    Box local(const Box& box) const {
        return united(Box::between(toPage_.unmap(box.origin()), toPage_.unmap(box.pointAt({1, 1}))),
                      Box::between(toPage_.unmap(box.pointAt({1, 0})), toPage_.unmap(box.pointAt({0, 1}))));
    }

    Transform toPage_;
    double scale_;
    double clearance_;
    std::vector<Ink> inks_;
};

/// The new drawing, and its box on the old one's canvas.
std::pair<DrawingPtr, Box> setAround(const TextDrawing& plain, const Surroundings& around,
                                     const FlowRules& rules) {
    const TextStyle& style = plain.style();
    const Size size = plain.size();
    const Interval span =
        rules.spreads && plain.lines().size() > 2 ? around.spread(plain.block()) : Interval{0, size.w};
    const auto slotsAt = [&](Interval column, Interval band) {
        std::vector<Interval> slots = around.slotsAt({column.from + span.from, column.to + span.from}, band);
        // Beyond a picture that it has spread to, the text has no business.
        std::erase_if(slots, [&](Interval slot) { return slot.to <= 0 || slot.from >= size.w; });
        for (Interval& slot : slots)
            slot = {slot.from - span.from, slot.to - span.from};
        return slots;
    };
    TextRoom room{slotsAt, std::max(0.0, plain.block().y), around.bottom(),
                  std::min(narrowestSlot * style.font.size, size.w * 0.6)};
    const auto bottom = [&] { return bottomOf(breakLines(plain.text(), style, span.length(), &room)); };
    if (room.top > 0 && bottom() > size.h)
        room.top = 0;
    const Box box{span.from, 0, span.length(), rules.grows ? std::max(size.h, bottom()) : size.h};
    return {std::make_shared<TextDrawing>(plain.text(), style, box.size(), &room), box};
}

DrawingPtr setInside(const TextDrawing& plain, const Transform& toPage, const PlacedInk& shape,
                     double inset) {
    const auto slotsAt = [&](Interval column, Interval band) {
        std::vector<Interval> blocked;
        forEachRow(band, [&](double y) {
            addBlocked(
                column,
                [&](double x) {
                    return -shape.distanceTo(toPage.map(Vec2{x, y})) - inset;
                },
                blocked);
        });
        return without(column, std::move(blocked));
    };
    const TextStyle& style = plain.style();
    const double height = plain.size().h;
    TextRoom room{slotsAt, 0, height, narrowestSlotInShape * style.font.size};
    // The lowest start from which the lines still end as far from the bottom as the alignment asks.
    const double share = shareOf(style.verticalAlign);
    double fits = 0;
    for (double tooLow = share * height; tooLow - fits > 1;) {
        room.top = (fits + tooLow) / 2;
        const double spare = height - bottomOf(breakLines(plain.text(), style, plain.size().w, &room));
        (spare >= 0 && spare * share >= room.top * (1 - share) ? fits : tooLow) = room.top;
    }
    room.top = fits;
    return std::make_shared<TextDrawing>(plain.text(), style, plain.size(), &room);
}

} // namespace

Item flowedAround(const Item& text, std::span<const Obstacle> obstacles, const FlowRules& rules,
                  MediaLibrary& media) {
    const TextDrawing* plain = textOf(text);
    if (plain == nullptr || plain->size().empty() || text.pose.box.empty())
        return text;
    Surroundings around(text, obstacles, rules, media);
    if (!around.reach(rules.spreads ? plain->block().grown(2 * rules.margin) : plain->block()))
        return text;
    around.key.add(text.drawing, text.pose);
    for (const double rule : {rules.margin, rules.grows ? 1.0 : 0.0, rules.spreads ? 1.0 : 0.0})
        around.key.add(rule);
    const auto [drawing, box] = around.key.lookUp(media, [&] { return setAround(*plain, around, rules); });
    Item flowed = text;
    flowed.drawing = drawing;
    flowed.pose = Transform(plain->size(), text.pose).map(Pose{box});
    return flowed;
}

Item flowedInside(const Item& text, const Item& shape, double inset, MediaLibrary& media) {
    const TextDrawing* plain = textOf(text);
    IdentityKey key;
    key.add(text.drawing, text.pose);
    key.add(shape.drawing, shape.pose);
    key.add(inset);
    Item flowed = text;
    flowed.drawing = key.lookUp(media, [&] {
        return setInside(*plain, Transform(plain->size(), text.pose),
                         PlacedInk(shape, {InkMode::Filled}, 1, media), inset);
    });
    return flowed;
}

bool isGroundOf(const Item& item, const Node* node, const Box& box) {
    const bool isFlat =
        item.role == Item::Role::Panel || (node != nullptr && node->kind() == NodeKind::Shape);
    return isFlat && intersected(extentOf(item), box).area() > 0.9 * box.area();
}

} // namespace inlay
