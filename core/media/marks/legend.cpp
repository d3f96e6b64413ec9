#include "core/media/marks/legend.h"

#include "core/media/figure.h"
#include "core/media/marks/label.h"
#include "core/media/marks/palette.h"
#include "core/media/text/text_drawing.h"

namespace inlay {
namespace {

// In font sizes.
constexpr double rowHeight = 1.6;
constexpr double keyGap = 0.4;
constexpr double entryGap = 1.2;

struct PlacedEntry {
    LegendEntry entry;
    Box box;
    double textStart;
};

/// As many of the entries as fit.
std::vector<PlacedEntry> flow(const std::vector<LegendEntry>& entries, const Font& font, Size room) {
    std::vector<PlacedEntry> placed;
    Box box{0, 0, 0, rowHeight * font.size};
    for (const LegendEntry& entry : entries) {
        const double textStart =
            entry.key ? font.size * (entry.key->size().w / entry.key->size().h + keyGap) : 0;
        const QString text = fitLines(entry.text, font, room.w - textStart, 1).value(0);
        box.w = textStart + textWidth(text, font);
        if (box.right() > room.w && box.x > 0)
            box = {0, box.bottom(), box.w, box.h};
        if (box.bottom() > room.h)
            break;
        placed.push_back({{text, entry.key}, box, textStart});
        box.x = box.right() + entryGap * font.size;
    }
    return placed;
}

} // namespace

DrawingPtr drawSwatch(const QColor& color) {
    constexpr Size size{12, 12};
    auto swatch = std::make_shared<Figure>(size);
    swatch->add({boxPath(Box::of(size), 2), color});
    return swatch;
}

DrawingPtr drawRamp() {
    constexpr int steps = 8;
    constexpr double side = 12;
    auto ramp = std::make_shared<Figure>(Size{steps * side, side});
    for (int i = 0; i < steps; ++i)
        ramp->add({boxPath({i * side, 0, (steps - i) * side, side}), rampColor(i / (steps - 1.0))});
    return ramp;
}

DrawingPtr drawLegend(const std::vector<LegendEntry>& entries, TextStyle style, Size room) {
    style.align = Align::Left;
    style.verticalAlign = VerticalAlign::Middle;
    style.wrap = false;
    std::vector<PlacedEntry> placed = flow(entries, style.font, room);
    for (std::size_t shown = placed.size(); placed.size() < entries.size() && shown > 0; --shown) {
        std::vector<LegendEntry> fewer(entries.begin(), entries.begin() + shown);
        fewer.push_back({QString("and %1 more").arg(entries.size() - shown)});
        if (std::vector<PlacedEntry> all = flow(fewer, style.font, room); all.size() == fewer.size()) {
            placed = std::move(all);
            break;
        }
    }
    if (placed.empty())
        return nullptr;

    auto legend = std::make_shared<Figure>(Size{room.w, placed.back().box.bottom()});
    for (const auto& [entry, box, textStart] : placed) {
        const double em = style.font.size;
        if (entry.key)
            legend->add(entry.key, {{box.x, box.centre().y - em / 2, textStart - keyGap * em, em}});
        const Box textBox{box.x + textStart, box.y, box.w - textStart, box.h};
        legend->add(drawText(entry.text, style, textBox.size()), {textBox});
    }
    return legend;
}

} // namespace inlay
