#include "core/media/text/paragraph.h"

#include "core/media/raster.h"
#include "core/support/releaser.h"

#include <pango/pangocairo.h>

#include <mutex>
#include <utility>

namespace inlay {
namespace {

/// Pango's objects are not thread-safe, and a font map for each thread would load every font again.
std::mutex pangoMutex;

PangoContext* sharedContext() {
    static PangoContext* const context = [] {
        PangoContext* made = pango_font_map_create_context(pango_cairo_font_map_new());
        // Unhinted text measures the same at every zoom and in every export.
        const std::unique_ptr<cairo_font_options_t, Releaser<cairo_font_options_destroy>> options(
            cairo_font_options_create());
        cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
        cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
        cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
        pango_cairo_context_set_font_options(made, options.get());
        pango_context_set_round_glyph_positions(made, FALSE);
        // Otherwise the user's locale would choose the fonts to fall back on.
        pango_context_set_language(made, pango_language_from_string("en"));
        return made;
    }();
    return context;
}

void applyFont(PangoLayout* layout, const Font& font) {
    const std::unique_ptr<PangoFontDescription, Releaser<pango_font_description_free>> description(
        pango_font_description_new());
    pango_font_description_set_family(description.get(), familiesOf(font).join(',').toUtf8().constData());
    pango_font_description_set_absolute_size(description.get(), font.size * PANGO_SCALE);
    pango_font_description_set_weight(description.get(), static_cast<PangoWeight>(font.weight));
    pango_font_description_set_style(description.get(),
                                     font.italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
    pango_layout_set_font_description(layout, description.get());

    const std::unique_ptr<PangoAttrList, Releaser<pango_attr_list_unref>> attributes(pango_attr_list_new());
    // An SVG export would not have them.
    pango_attr_list_insert(attributes.get(), pango_attr_insert_hyphens_new(FALSE));
    if (font.letterSpacing != 0)
        pango_attr_list_insert(attributes.get(),
                               pango_attr_letter_spacing_new(pango_units_from_double(font.letterSpacing)));
    pango_layout_set_attributes(layout, attributes.get());
}

template <class Visit>
void forEachLine(PangoLayout* layout, const Visit& visit) {
    for (GSList* entry = pango_layout_get_lines_readonly(layout); entry != nullptr; entry = entry->next) {
        auto* line = static_cast<PangoLayoutLine*>(entry->data);
        QString text = QString::fromUtf8(pango_layout_get_text(layout) + line->start_index, line->length);
        while (!text.isEmpty() && text.back().isSpace())
            text.chop(1);
        visit(line, text);
    }
}

/// Wraps the text, and writes the breaks into it. The last letter of a line is then no longer kerned against
/// the space after it, which an SVG viewer never sees.
void breakLines(PangoLayout* layout, double width) {
    constexpr double widest = 1e6; // Pango's units overflow not far beyond
    pango_layout_set_width(layout, pango_units_from_double(std::clamp(width, 1.0, widest)) + 1);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    QString broken;
    forEachLine(layout, [&](const PangoLayoutLine* line, const QString& text) {
        // A line separator, unlike a new paragraph, keeps the direction of writing.
        if (line->start_index > 0)
            broken += line->is_paragraph_start != 0 ? QChar('\n') : QChar(QChar::LineSeparator);
        broken += text;
    });
    pango_layout_set_width(layout, -1);
    pango_layout_set_text(layout, broken.toUtf8().constData(), -1);
}

/// The advance of each of the layout's characters, in reading order.
std::vector<double> advancesOf(PangoLayout* layout) {
    const char* text = pango_layout_get_text(layout);
    std::vector<std::pair<int, PangoGlyphItem*>> runs;
    for (GSList* line = pango_layout_get_lines_readonly(layout); line != nullptr; line = line->next) {
        for (GSList* entry = static_cast<PangoLayoutLine*>(line->data)->runs; entry != nullptr;
             entry = entry->next) {
            auto* run = static_cast<PangoGlyphItem*>(entry->data);
            runs.emplace_back(run->item->offset, run);
        }
    }
    std::ranges::sort(runs);

    std::vector<int> units(pango_layout_get_character_count(layout));
    long character = 0;
    int byte = 0;
    for (const auto& [offset, run] : runs) {
        character += g_utf8_strlen(text + byte, offset - byte);
        byte = offset;
        pango_glyph_item_get_logical_widths(run, text, &units[character]);
    }
    std::vector<double> advances(units.size());
    std::ranges::transform(units, advances.begin(), pango_units_to_double);
    return advances;
}

} // namespace

Paragraph::Paragraph(const QString& text, const Font& font, std::optional<double> wrapWidth) {
    const QByteArray utf8 = QString(text).replace('\t', "    ").remove(QChar(0)).toUtf8();
    const std::scoped_lock lock(pangoMutex);
    layout_ = pango_layout_new(sharedContext());
    applyFont(layout_, font);
    pango_layout_set_text(layout_, utf8.constData(), -1);
    if (wrapWidth)
        breakLines(layout_, *wrapWidth);
    forEachLine(layout_, [this](PangoLayoutLine* line, const QString& lineText) {
        PangoRectangle ink;
        PangoRectangle logical;
        pango_layout_line_get_extents(line, &ink, &logical);
        const auto px = pango_units_to_double;
        lines_.push_back({lineText,
                          px(logical.width),
                          {px(ink.x), px(ink.y), px(ink.width), px(ink.height)},
                          line->resolved_dir == PANGO_DIRECTION_RTL});
    });
}

Paragraph::~Paragraph() {
    const std::scoped_lock lock(pangoMutex);
    g_object_unref(layout_);
}

double Paragraph::width() const {
    return std::ranges::max(lines_, {}, &Line::width).width;
}

std::vector<Paragraph::Word> Paragraph::words() const {
    const std::scoped_lock lock(pangoMutex);
    const std::vector<double> advances = advancesOf(layout_);
    // There is one more of these than there are characters.
    const PangoLogAttr* breaks = pango_layout_get_log_attrs_readonly(layout_, nullptr);
    std::vector<Word> words;
    for (std::size_t i = 0; i < advances.size(); ++i) {
        if (i == 0 || breaks[i].is_line_break != 0)
            words.emplace_back();
        Word& word = words.back();
        if (breaks[i].is_white != 0)
            word.space += advances[i];
        else
            word.width += std::exchange(word.space, 0) + advances[i];
        word.endsLine = breaks[i + 1].is_mandatory_break != 0;
    }
    return words;
}

double Paragraph::baselineDrop() const {
    const std::scoped_lock lock(pangoMutex);
    const std::unique_ptr<PangoFontMetrics, Releaser<pango_font_metrics_unref>> metrics(
        pango_context_get_metrics(sharedContext(), pango_layout_get_font_description(layout_), nullptr));
    const int drop =
        pango_font_metrics_get_ascent(metrics.get()) - pango_font_metrics_get_descent(metrics.get());
    return pango_units_to_double(drop) / 2;
}

void Paragraph::paintLine(cairo_t* context, std::size_t index, Vec2 baseline) const {
    const std::scoped_lock lock(pangoMutex);
    cairo_move_to(context, baseline.x, baseline.y);
    pango_cairo_show_layout_line(context, pango_layout_get_line_readonly(layout_, static_cast<int>(index)));
    cairo_new_path(context);
}

} // namespace inlay
