#include "core/media/text/shaped_line.h"

#include "core/support/releaser.h"
#include <mutex>
#include <numeric>
#include <pango/pangocairo.h>

namespace inlay {
namespace {

/// Pango's objects are not thread-safe, and a font map for each thread would load every font again.
std::mutex pangoMutex;

PangoContext* makeContext(PangoDirection direction) {
    static PangoFontMap* const fonts = pango_cairo_font_map_new();
    PangoContext* context = pango_font_map_create_context(fonts);
    // Unhinted text measures the same at every zoom and in every export.
    const std::unique_ptr<cairo_font_options_t, Releaser<cairo_font_options_destroy>> options(
        cairo_font_options_create());
    cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options.get());
    pango_context_set_round_glyph_positions(context, FALSE);
    // Otherwise the user's locale would choose the fonts to fall back on.
    pango_context_set_language(context, pango_language_from_string("en"));
    pango_context_set_base_dir(context, direction);
    return context;
}

PangoContext* sharedContext(bool rightToLeft) {
    static const std::array contexts{makeContext(PANGO_DIRECTION_LTR), makeContext(PANGO_DIRECTION_RTL)};
    return contexts.at(rightToLeft ? 1 : 0);
}

PangoStyle slantOf(bool italic) {
    return italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL;
}

auto describe(const Font& font) {
    std::unique_ptr<PangoFontDescription, Releaser<pango_font_description_free>> description(
        pango_font_description_new());
    pango_font_description_set_family(description.get(), familiesOf(font).join(',').toUtf8().constData());
    pango_font_description_set_absolute_size(description.get(), font.size * PANGO_SCALE);
    pango_font_description_set_weight(description.get(), static_cast<PangoWeight>(font.weight));
    pango_font_description_set_style(description.get(), slantOf(font.italic));
    return description;
}

std::vector<PangoAttribute*> attributesOf(const Properties& look, const Font& font) {
    std::vector<PangoAttribute*> attributes;
    if (const auto weight = look.find(field::fontWeight))
        attributes.push_back(pango_attr_weight_new(static_cast<PangoWeight>(qRound(*weight))));
    if (const auto italic = look.find(field::italic))
        attributes.push_back(pango_attr_style_new(slantOf(*italic)));
    if (look.get(field::underline))
        attributes.push_back(pango_attr_underline_new(PANGO_UNDERLINE_SINGLE));
    if (const auto factor = look.find(field::sizeFactor))
        attributes.push_back(pango_attr_size_new_absolute(pango_units_from_double(spanSize(font, *factor))));
    if (const auto color = look.find(field::color)) {
        const QRgba64 wide = color->rgba64();
        attributes.push_back(pango_attr_foreground_new(wide.red(), wide.green(), wide.blue()));
        // To Pango, an opacity of 0 is one that is not set.
        attributes.push_back(pango_attr_foreground_alpha_new(std::max<quint16>(wide.alpha(), 1)));
    }
    return attributes;
}

/// The letters as they are shaped, and in `starts` where each code unit lies among the bytes.
QByteArray encode(QStringView letters, std::vector<int>& starts) {
    QByteArray utf8;
    for (qsizetype i = 0; i < letters.size(); ++i) {
        starts.push_back(static_cast<int>(utf8.size()));
        char32_t code = letters[i].unicode();
        if (letters[i].isHighSurrogate() && i + 1 < letters.size() && letters[i + 1].isLowSurrogate()) {
            code = QChar::surrogateToUcs4(letters[i], letters[i + 1]);
            starts.push_back(starts.back());
            ++i;
        }
        std::array<char, 6> bytes{};
        if (code == '\t')
            utf8 += tabSpaces;
        else if (code != 0)
            utf8.append(bytes.data(),
                        g_unichar_to_utf8(QChar::isSurrogate(code) ? 0xfffd : code, bytes.data()));
    }
    starts.push_back(static_cast<int>(utf8.size()));
    return utf8;
}

template <class Visit>
void forEachRun(const PangoLayoutLine* line, const Visit& visit) {
    for (GSList* entry = line->runs; entry != nullptr; entry = entry->next)
        visit(*static_cast<PangoGlyphItem*>(entry->data));
}

} // namespace

std::span<const Span> spansIn(const RichText& text, TextRange range) {
    return {std::ranges::upper_bound(text.spans, range.from, {}, &Span::to),
            std::ranges::lower_bound(text.spans, std::max(range.to, range.from + 1), {}, &Span::from)};
}

ShapedLine::ShapedLine(const RichText& text, TextRange range, const Font& font, bool rightToLeft,
                       bool endsInHyphen)
    : range_(range) {
    const QByteArray utf8 = encode(QStringView(text.text).sliced(range.from, range.to - range.from), bytes_) +
                            (endsInHyphen ? "-" : "");
    const std::unique_ptr<PangoAttrList, Releaser<pango_attr_list_unref>> attributes(pango_attr_list_new());
    if (font.letterSpacing != 0)
        pango_attr_list_insert(attributes.get(),
                               pango_attr_letter_spacing_new(pango_units_from_double(font.letterSpacing)));
    for (const Span& span : spansIn(text, range)) {
        for (PangoAttribute* attribute : attributesOf(span.look, font)) {
            attribute->start_index = bytes_[std::max(span.from, range.from) - range.from];
            attribute->end_index =
                span.to >= range.to ? PANGO_ATTR_INDEX_TO_TEXT_END : bytes_[span.to - range.from];
            pango_attr_list_insert(attributes.get(), attribute);
        }
    }

    const std::scoped_lock lock(pangoMutex);
    layout_ = pango_layout_new(sharedContext(rightToLeft));
    pango_layout_set_auto_dir(layout_, FALSE);
    pango_layout_set_single_paragraph_mode(layout_, TRUE);
    pango_layout_set_font_description(layout_, describe(font).get());
    pango_layout_set_attributes(layout_, attributes.get());
    pango_layout_set_text(layout_, utf8.constData(), static_cast<int>(utf8.size()));
    measure();
}

ShapedLine::~ShapedLine() {
    const std::scoped_lock lock(pangoMutex);
    g_object_unref(layout_);
}

void ShapedLine::measure() {
    PangoRectangle ink;
    PangoRectangle logical;
    pango_layout_line_get_extents(pango_layout_get_line_readonly(layout_, 0), &ink, &logical);
    const auto px = pango_units_to_double;
    width_ = px(logical.width);
    ink_ = {px(ink.x), px(ink.y), px(ink.width), px(ink.height)};
}

bool ShapedLine::justify(double width, int first, double most) {
    const std::scoped_lock lock(pangoMutex);
    const char* utf8 = pango_layout_get_text(layout_);
    const int firstByte = bytes_[std::clamp(first, range_.from, range_.to) - range_.from];
    std::vector<PangoGlyphUnit*> spaces;
    // A line that is fetched for writing no longer keeps its extents.
    forEachRun(pango_layout_get_line(layout_, 0), [&](const PangoGlyphItem& run) {
        for (int i = 0; i < run.glyphs->num_glyphs; ++i) {
            if (const int byte = run.item->offset + run.glyphs->log_clusters[i];
                byte >= firstByte && utf8[byte] == ' ')
                spaces.push_back(&run.glyphs->glyphs[i].geometry.width);
        }
    });
    const auto count = static_cast<double>(spaces.size());
    if (spaces.empty() || width - width_ > most * count)
        return false;
    for (PangoGlyphUnit* space : spaces)
        *space += pango_units_from_double((width - width_) / count);
    measure();
    return true;
}

std::vector<ShapedLine::Letter> ShapedLine::letters() const {
    const std::scoped_lock lock(pangoMutex);
    const char* utf8 = pango_layout_get_text(layout_);
    std::vector<int> characters; // by byte, and one more for the end
    int count = 0;
    for (const char byte : std::string_view(utf8))
        characters.push_back((byte & 0xc0) == 0x80 ? count - 1 : count++);
    characters.push_back(count);

    std::vector<int> units(count);
    forEachRun(pango_layout_get_line_readonly(layout_, 0), [&](PangoGlyphItem& run) {
        pango_glyph_item_get_logical_widths(&run, utf8, &units[characters[run.item->offset]]);
    });
    const PangoLogAttr* breaks = pango_layout_get_log_attrs_readonly(layout_, nullptr);
    std::vector<Letter> letters(bytes_.size() - 1);
    for (std::size_t i = 0; i < letters.size(); ++i) {
        const int first = characters[bytes_[i]];
        const bool starts = i == 0 || bytes_[i] != bytes_[i - 1];
        const int advance =
            std::accumulate(units.begin() + first, units.begin() + characters[bytes_[i + 1]], 0);
        letters[i] = {pango_units_to_double(advance), starts && breaks[first].is_line_break != 0,
                      starts && breaks[first].is_cursor_position != 0};
    }
    return letters;
}

double ShapedLine::xOf(int index, bool trailing) const {
    if (index >= range_.to && range_.to > range_.from)
        return xOf(range_.to - 1, true);
    const std::scoped_lock lock(pangoMutex);
    int x = 0;
    pango_layout_line_index_to_x(pango_layout_get_line_readonly(layout_, 0),
                                 bytes_[std::clamp(index, range_.from, range_.to) - range_.from],
                                 static_cast<gboolean>(trailing), &x);
    return pango_units_to_double(x);
}

int ShapedLine::indexAt(double x) const {
    const std::scoped_lock lock(pangoMutex);
    int byte = 0;
    int trailing = 0;
    pango_layout_line_x_to_index(pango_layout_get_line_readonly(layout_, 0),
                                 pango_units_from_double(std::clamp(x, -1.0, width_ + 1)), &byte, &trailing);
    const char* utf8 = pango_layout_get_text(layout_);
    const auto after = static_cast<int>(g_utf8_offset_to_pointer(utf8 + byte, trailing) - utf8);
    return std::min(range_.to,
                    range_.from + static_cast<int>(std::ranges::lower_bound(bytes_, after) - bytes_.begin()));
}

void ShapedLine::paint(cairo_t* context, Vec2 baseline) const {
    const std::scoped_lock lock(pangoMutex);
    cairo_move_to(context, baseline.x, baseline.y);
    pango_cairo_show_layout_line(context, pango_layout_get_line_readonly(layout_, 0));
    cairo_new_path(context);
}

double baselineDropOf(const Font& font) {
    const std::scoped_lock lock(pangoMutex);
    const std::unique_ptr<PangoFontMetrics, Releaser<pango_font_metrics_unref>> metrics(
        pango_context_get_metrics(sharedContext(false), describe(font).get(), nullptr));
    const int drop =
        pango_font_metrics_get_ascent(metrics.get()) - pango_font_metrics_get_descent(metrics.get());
    return pango_units_to_double(drop) / 2;
}

} // namespace inlay
