#include "core/compose/label_room.h"

#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/kinds.h"
#include "core/media/raster.h"
#include "core/media/text/text_drawing.h"
#include <QHash>

namespace inlay {
namespace {

// Set on a figure only while it is composed.
constexpr ObjectField labelRoom{"labelRoom"};
namespace need {
/// How many of its labels have their points in each half.
constexpr NumberField left{"left", 0, 0, 1e9};
constexpr NumberField right{"right", 0, 0, 1e9};
constexpr NumberField above{"above", 0, 0, 1e9};
constexpr NumberField below{"below", 0, 0, 1e9};
/// The largest among them.
constexpr NumberField fontSize{"fontSize", 0, 0, 1e9};
constexpr NumberField width{"width", 0, 0, 1e9};
constexpr NumberField height{"height", 0, 0, 1e9};
} // namespace need

/// In font sizes: between a figure and its labels, and the narrowest that a label is set.
constexpr double standOff = 2.5;
constexpr double narrowestLabel = 8;

void addLabel(Properties& room, const Node& label, bool hasPoint) {
    const auto count = [&room](const NumberField& half) { room.set(half, room.get(half) + 1); };
    const auto raise = [&room](const NumberField& field, double value) {
        room.set(field, std::max(room.get(field), value));
    };
    // Where a mark lies is not known before the figure is drawn, so such labels take turns.
    const Vec2 point = hasPoint ? label.get(field::anchorPoint)
                                : Vec2{room.get(need::right) > room.get(need::left) + 1 ? 0.0 : 1.0,
                                       room.get(need::above) > room.get(need::below) ? 1.0 : 0.0};
    count(point.x < 0.5 ? need::left : need::right);
    count(point.y < 0.5 ? need::above : need::below);

    const TextStyle style = textStyleOf(label);
    const double inset = 2 * textInsetOf(label);
    raise(need::fontSize, style.font.size);
    raise(need::width, label.find(field::labelWidth).value_or(usualLabelWidth * style.font.size + inset));
    raise(need::height, measureText(richTextOf(label), style, narrowestLabel * style.font.size).h + inset);
}

bool isFigure(const Node& node) {
    return node.isGroup() ? !givesCells(node) : hasSource(node) || node.kind() == NodeKind::Placeholder;
}

using LabelsByAnchor = QHash<QString, std::vector<const Node*>>;

void reserveBelow(Node& node, const LabelsByAnchor& labels, PageKind page, bool isSizedByLayout) {
    if (isFigure(node) && isSizedByLayout) {
        Properties room;
        forEachNode(std::as_const(node), [&](const Node& part) {
            for (const Node* label : labels.value(part.id))
                addLabel(room, *label,
                         &part == &node && !label->has(field::anchorDatum) && !label->has(field::anchorPart));
        });
        if (!room.json().isEmpty())
            node.set(labelRoom, room.json());
    }
    // On a device, only a free group that stays together keeps its frames.
    const bool keepsFrames = page == PageKind::Main ? isHandArranged(node) && !fillsItsBox(node)
                                                    : node.get(field::layout) == Layout::Free &&
                                                          (node.get(field::together) || isPanel(node));
    for (Node& child : node.children) {
        const bool isHeld = page == PageKind::Main && child.get(field::locked) && child.has(field::frame);
        reserveBelow(child, labels, page, givesCells(node) && !keepsFrames && !isHeld);
    }
}

/// Paints nothing, and is ink all over.
class RoomDrawing final : public Drawing {
public:
    explicit RoomDrawing(Size size) : size_(size) {}

    Size size() const override { return size_; }
    void paint(cairo_t* /*context*/) const override {}
    void writeSvg(SvgWriter& /*svg*/) const override {}
    void paintInk(cairo_t* context) const override {
        const CairoSave save(context);
        setColor(context, Qt::black);
        cairo_rectangle(context, 0, 0, size_.w, size_.h);
        cairo_fill(context);
    }

private:
    Size size_;
};

class WithLabelRoom final : public Arranger {
public:
    WithLabelRoom(ArrangerPtr inner, const Box& box, Size cell)
        : inner_(std::move(inner)), box_(box), cell_(cell) {}

    bool settled() const override { return inner_->settled(); }
    void step() override { inner_->step(); }

    Fragment fragment() const override {
        static const DrawingPtr room = std::make_shared<RoomDrawing>(Size{1, 1});
        Fragment fragment;
        fragment.append(inner_->fragment(), Transform::translation(box_.origin()));
        Region& region = fragment.regions.front();
        region.cell = {Box::of(cell_)};
        const Box ink = extentOf(fragment.items);
        const Box all{ink.x - box_.x, ink.y - box_.y, ink.w + cell_.w - box_.w, ink.h + cell_.h - box_.h};
        fragment.items.push_back({region.id, room, {all}, Item::Role::Room});
        return fragment;
    }

private:
    ArrangerPtr inner_;
    Box box_;
    Size cell_;
};

} // namespace

void reserveLabelRoom(Node& root, std::span<const Node> floating, PageKind page) {
    LabelsByAnchor labels;
    for (const Node& node : floating) {
        if (isCallout(node))
            labels[node.get(field::anchor)].push_back(&node);
    }
    if (!labels.isEmpty())
        reserveBelow(root, labels, page, true);
}

bool hasLabelRoom(const Node& figure) {
    return figure.has(labelRoom);
}

Box figureBoxIn(const Node& figure, Size cell) {
    // Of the cell, on each side.
    constexpr double largestShare = 0.3;
    const Properties room(figure.get(labelRoom));
    const double em = room.get(need::fontSize);
    const double gutter = std::min(room.get(need::width) + standOff * em, largestShare * cell.w);
    if (gutter >= std::min(room.get(need::width), narrowestLabel * em) + standOff * em) {
        const double left = room.get(need::left) > 0 ? gutter : 0;
        return {left, 0, cell.w - left - (room.get(need::right) > 0 ? gutter : 0), cell.h};
    }
    const double perRow = std::max(1.0, std::floor(cell.w / ((narrowestLabel + 2) * em)));
    const auto heightOf = [&](const NumberField& half) {
        const double rows = std::ceil(room.get(half) / perRow);
        return rows == 0 ? 0
                         : std::min(rows * (room.get(need::height) + em) + standOff * em / 2,
                                    largestShare * cell.h);
    };
    return {0, heightOf(need::above), cell.w, cell.h - heightOf(need::above) - heightOf(need::below)};
}

ArrangerPtr arrangeWithLabelRoom(const Node& node, Size size,
                                 const std::function<ArrangerPtr(Size)>& arrange) {
    if (!hasLabelRoom(node))
        return arrange(size);
    const Box box = figureBoxIn(node, size);
    return std::make_unique<WithLabelRoom>(arrange(box.size()), box, size);
}

} // namespace inlay
