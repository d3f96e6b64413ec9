#include "core/compose/units/unit_chart.h"

#include "core/compose/cells.h"
#include "core/compose/data/graphic.h"
#include "core/compose/data/rows.h"
#include "core/compose/units/tally.h"
#include "core/document/fields/data.h"
#include "core/document/fields/group.h"
#include "core/document/style/house_style.h"
#include "core/media/library.h"
#include "core/media/marks/label.h"
#include "core/media/marks/palette.h"
#include "core/support/text.h"

namespace inlay {
namespace {

/// In font sizes: what a group that stands beside others needs for its name.
constexpr double captionWidth = 6;
constexpr double captionHeight = 3;

class UnitChart {
public:
    UnitChart(const Node& group, Tally tally, UnitStyle style, Size size, bool hasOwnPalette)
        : group_(group), tally_(std::move(tally)), style_(std::move(style)), text_(labelStyleOf(group)),
          palette_(group.get(field::palette)), size_(size),
          area_(paddedArea(size, group.get(field::padding))) {
        if (!group.has(field::tint))
            style_.look.tinted = tally_.categories.size() > 1 || hasOwnPalette;
    }

    Graphic draw(const std::string& prefix) && {
        const bool apart = group_.get(field::sideBySide) && tally_.categories.size() > 1;
        const bool captions = apart && group_.get(field::labels);
        if (group_.get(field::legend))
            addLegend(*decoration_, area_, legendEntries(!captions), text_);
        std::vector<UnitRun> runs = apart ? runsSideBySide(captions) : runsInOneGrid();
        return {drawUnits(std::move(runs), style_.look, size_, prefix + "unit-"), decoration_,
                tally_.problems};
    }

private:
    QString nameOf(const Tally::Category& category) const {
        return category.name.empty() && tally_.categories.size() > 1 ? "(blank)" : toQString(category.name);
    }

    std::vector<LegendEntry> legendEntries(bool withCategories) const {
        const bool several = tally_.categories.size() > 1;
        std::vector<LegendEntry> entries{
            {unitMeaning(group_, tally_.format(tally_.unitAmount)),
             drawUnitKey(style_,
                         several ? mixed(text_.color, missingColor(), 0.6) : categoryColor(0, palette_))}};
        for (std::size_t i = 0; withCategories && several && i < tally_.categories.size(); ++i) {
            const DrawingPtr key =
                i < mostLegendEntries ? drawUnitKey(style_, categoryColor(i, palette_)) : nullptr;
            entries.push_back({nameOf(tally_.categories[i]), key});
        }
        return entries;
    }

    UnitRun runOf(std::size_t index, const units::UnitGrid& grid, std::size_t first) const {
        const Tally::Category& category = tally_.categories[index];
        return {
            grid, first, category.units, categoryColor(index, palette_), category.name, category.lastFilled};
    }

    std::vector<UnitRun> runsInOneGrid() const {
        std::size_t total = 0;
        for (const Tally::Category& category : tally_.categories)
            total += category.units;
        const units::UnitGrid grid = units::fillBox(total, area_, style_.shape);
        std::vector<UnitRun> runs;
        for (std::size_t i = 0; i < tally_.categories.size(); ++i)
            runs.push_back(runOf(i, grid, i == 0 ? 0 : runs.back().first + runs.back().count));
        return runs;
    }

    std::vector<UnitRun> runsSideBySide(bool captions) {
        const double em = captions ? text_.font.size : 0;
        const double above = std::min(captionHeight * em, area_.h / 2);
        std::vector<std::size_t> counts;
        for (const Tally::Category& category : tally_.categories)
            counts.push_back(category.units);
        const auto grids = units::fillSideBySide(counts, {area_.x, area_.y + above, area_.w, area_.h - above},
                                                 style_.shape, captionWidth * em);
        std::vector<UnitRun> runs;
        for (std::size_t i = 0; i < grids.size(); ++i) {
            runs.push_back(runOf(i, grids[i], 0));
            const double end = i + 1 < grids.size() ? grids[i + 1].origin.x - em / 2 : area_.right();
            const Box room{grids[i].origin.x, area_.y, end - grids[i].origin.x, above};
            if (room.w < em || !captions)
                continue;
            const Tally::Category& category = tally_.categories[i];
            const Font bold{text_.font.family, text_.font.size, labelWeight};
            const QString name = fitLines(nameOf(category), bold, room.w, 1).value(0);
            if (const DrawingPtr caption =
                    drawLabel(name, tally_.format(category.amount), text_, room.size()))
                decoration_->add(caption, {room});
        }
        return runs;
    }

    const Node& group_;
    Tally tally_;
    UnitStyle style_;
    TextStyle text_;
    QList<QColor> palette_;
    Size size_;
    Box area_;
    std::shared_ptr<Figure> decoration_ = std::make_shared<Figure>(size_);
};

} // namespace

Fragment placeUnits(const Node& group, Size size, const Context& context) {
    const std::string prefix = leafPrefixOf(group, context);
    // Only a palette that was chosen for this chart is a reason to paint over a picture.
    const QList<QColor> palette = group.get(field::palette);
    const bool hasOwnPalette =
        !palette.isEmpty() &&
        !(hasHouseStyle(context.document) && palette == houseStyleOf(context.document).get(field::palette));
    const auto graphic = context.media.cache.get<Graphic>(
        (hasOwnPalette ? "painted units:" : "units:") + settingsKey(group, size, context), context.sources,
        [&](Sources& own) {
            const Context reading = context.readingThrough(own);
            UnitChart chart(group, tallyOf(group, reading), unitStyleOf(group, reading), size, hasOwnPalette);
            return std::make_shared<Graphic>(std::move(chart).draw(prefix));
        });
    Fragment fragment = fragmentOf(*graphic, group, size);
    if (!group.children.empty())
        fragment.problems.push_back(
            {Problem::Severity::Warning, group.id,
             QString("\"%1\" is a unit chart, so its elements are not shown").arg(group.id)});
    return fragment;
}

} // namespace inlay
