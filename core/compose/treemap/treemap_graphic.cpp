#include "core/compose/treemap/treemap_graphic.h"

#include "core/compose/cells.h"
#include "core/compose/data/rows.h"
#include "core/compose/treemap/colors.h"
#include "core/compose/treemap/saved_cells.h"
#include "core/compose/units/tally.h"
#include "core/document/fields/data.h"
#include "core/document/fields/group.h"
#include "core/document/fields/treemap.h"
#include "core/layout/treemap/treemap.h"
#include "core/media/marks/cells_drawing.h"
#include "core/media/marks/label.h"
#include "core/media/marks/palette.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

constexpr std::size_t mostLabels = 3000;
// In font sizes.
constexpr double headerHeight = 1.7;
constexpr double labelInset = 0.4;
constexpr double narrowestLabel = 2;
/// How far a cell that holds something fades, so that its contents show.
constexpr double backdropFade = 0.82;

class TreemapPainter {
public:
    TreemapPainter(const Node& group, const TreemapData& data, Size size, const Context& context)
        : group_(group), data_(data), tree_(data.hierarchy->tree), text_(labelStyleOf(group)),
          context_(context), cells_(std::make_shared<PaintedCells>(PaintedCells{size, data.hierarchy})),
          decoration_(std::make_shared<Figure>(size)) {
        const double padding = group.get(field::cellPadding);
        const bool headers = padding > 0 && group.get(field::headers) && group.get(field::labels);
        spacing_ = {padding, headers ? std::round(headerHeight * text_.font.size) : 0};
        cells_->outlined = padding == 0;
        cells_->idPrefix = leafPrefixOf(group, context);
        if (group.has(field::unitAmount)) {
            checkUnitLimit(tree_.sizes.front(), group.get(field::unitAmount), data.file);
            units_ = unitStyleOf(group, context);
        }
    }

    TreemapGraphic draw(const CellChildren& cellChildren, const QMap<QString, Pose>& saved) && {
        TreemapGraphic graphic;
        graphic.problems = data_.problems;
        CellColors colors = colorCells(group_, data_);
        addWarnings(graphic.problems, colors.warnings + cellChildren.warnings);
        cells_->colors = std::move(colors.ofNode);
        tile(roomBesideLegend(std::move(colors.legend)), saved);
        graphic.poses = posesOfCells(*data_.hierarchy, cells_->boxes);
        addHeaders();

        const std::vector<QRgb> strong = units_ ? cells_->colors : std::vector<QRgb>();
        const auto isFilled = [&](std::uint32_t leaf) {
            return units_ || cellChildren.ofLeaf.contains(leaf);
        };
        for (std::uint32_t leaf = 1; leaf < tree_.nodeCount(); ++leaf) {
            if (isFilled(leaf))
                cells_->colors[leaf] = mixed(colorOf(leaf), Qt::white, backdropFade).rgba();
        }
        for (const std::uint32_t leaf : leavesToLabel())
            addLabel(leaf, isFilled(leaf));
        for (const auto& tenancy : cellChildren.ofLeaf)
            graphic.rooms[tenancy.first] = roomIn(tenancy.first);
        if (units_)
            addUnits(strong, cellChildren);
        graphic.leaves = drawCells(cells_);
        graphic.decoration = decoration_;
        return graphic;
    }

private:
    QColor colorOf(std::uint32_t node) const { return QColor::fromRgba(cells_->colors[node]); }

    QString amountOf(std::uint32_t node) const {
        const bool saysNothing = data_.countsRows && tree_.sizes[node] == 1;
        return group_.get(field::showAmounts) && !saysNothing ? data_.format(tree_.sizes[node]) : QString();
    }

    Box roomBesideLegend(std::vector<LegendEntry> entries) {
        Box area = paddedArea(cells_->size, group_.get(field::padding));
        if (units_)
            entries.insert(entries.begin(), {unitMeaning(group_, data_.format(group_.get(field::unitAmount))),
                                             drawUnitKey(*units_, mixed(text_.color, missingColor(), 0.6))});
        if (group_.get(field::legend))
            addLegend(*decoration_, area, entries, text_);
        return area;
    }

    void tile(const Box& area, const QMap<QString, Pose>& saved) {
        cells_->boxes = cellsFromPoses(*data_.hierarchy, saved);
        if (cells_->boxes.empty())
            cells_->boxes = treemap::layOut(tree_, area, tilingsOf(group_), spacing_, context_.options.stop);
        throwIfStopped(context_.options.stop);
    }

    void addHeaders() {
        for (std::uint32_t node = 1; node < tree_.firstChild[1]; ++node) {
            const Box strip = treemap::headerOf(cells_->boxes[node], spacing_);
            if (tree_.isLeaf(node) || strip.empty())
                continue;
            if (const DrawingPtr heading =
                    drawHeading(data_.hierarchy->label(node), amountOf(node), text_, strip.size()))
                decoration_->add(heading, {strip});
        }
    }

    std::vector<std::uint32_t> leavesToLabel() const {
        std::vector<std::uint32_t> leaves;
        const double em = text_.font.size;
        const bool wanted = group_.get(field::labels);
        for (std::uint32_t node = 1; wanted && node < tree_.nodeCount(); ++node) {
            const Box room = cells_->boxes[node].grown(-labelInset * em);
            if (tree_.isLeaf(node) && room.w >= narrowestLabel * em && room.h >= text_.lineHeight * em)
                leaves.push_back(node);
        }
        std::ranges::stable_sort(leaves, std::greater(),
                                 [this](std::uint32_t node) { return tree_.sizes[node]; });
        leaves.resize(std::min(leaves.size(), mostLabels));
        return leaves;
    }

    /// In a filled cell the label is one line, to leave room.
    void addLabel(std::uint32_t leaf, bool filled) {
        throwIfStopped(context_.options.stop);
        const Box cell = Box::of(cells_->boxes[leaf].size());
        TextStyle style = text_;
        style.color = inkOn(colorOf(leaf));
        // Large cells read better with larger type, but only in a few sizes.
        const double side = std::min(cell.w, cell.h) / style.font.size;
        style.font.size *= filled || side < 9 ? 1 : side < 16 ? 1.25 : 1.5;
        Box room = cell.grown(-labelInset * style.font.size);
        if (filled) {
            room.h = style.font.size * style.lineHeight;
            if (cell.h < 3 * room.h)
                return;
        }
        const auto draw = filled ? drawHeading : drawLabel;
        if (const DrawingPtr text = draw(data_.hierarchy->label(leaf), amountOf(leaf), style, room.size())) {
            auto label = std::make_shared<Figure>(cell.size());
            label->add(text, {room});
            cells_->labels[leaf] = label;
        }
    }

    Box roomIn(std::uint32_t leaf) const {
        const Box& cell = cells_->boxes[leaf];
        const double inset = std::min(labelInset * text_.font.size, std::min(cell.w, cell.h) / 10);
        const double above =
            cells_->labels.contains(leaf) ? (text_.lineHeight + labelInset / 2) * text_.font.size : 0;
        return Box{cell.x, cell.y + above, cell.w, cell.h - above}.grown(-inset);
    }

    void addUnits(std::span<const QRgb> colors, const CellChildren& cellChildren) {
        std::vector<UnitRun> runs;
        for (std::uint32_t leaf = 1; leaf < tree_.nodeCount(); ++leaf) {
            if (!tree_.isLeaf(leaf) || cellChildren.ofLeaf.contains(leaf))
                continue;
            const auto counted =
                countUnits(tree_.sizes[leaf], group_.get(field::unitAmount), group_.get(field::partUnit));
            if (counted.units > 0)
                runs.push_back({units::fillBox(counted.units, roomIn(leaf), units_->shape),
                                0,
                                counted.units,
                                QColor::fromRgba(colors[leaf]),
                                {},
                                counted.lastFilled});
        }
        decoration_->add(drawUnits(std::move(runs), units_->look, cells_->size), {Box::of(cells_->size)});
    }

    const Node& group_;
    const TreemapData& data_;
    const treemap::Tree& tree_;
    TextStyle text_;
    const Context& context_;
    treemap::Spacing spacing_;
    std::optional<UnitStyle> units_;
    std::shared_ptr<PaintedCells> cells_;
    std::shared_ptr<Figure> decoration_;
};

} // namespace

TreemapGraphic drawTreemap(const Node& group, const TreemapData& data, const CellChildren& cellChildren,
                           Size size, const QMap<QString, Pose>& saved, const Context& context) {
    return TreemapPainter(group, data, size, context).draw(cellChildren, saved);
}

} // namespace inlay
