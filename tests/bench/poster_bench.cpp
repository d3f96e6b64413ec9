#include "core/document/fields/common.h"
#include "core/layout/callouts/solver.h"
#include "core/media/art_library.h"
#include "core/media/text/text_drawing.h"
#include "core/platform/installation.h"
#include "core/scene/paint.h"
#include "tests/support/figures.h"
#include "tests/support/fixtures.h"
#include "tests/support/prose.h"

#include <QElapsedTimer>
#include <QRegularExpression>

#include <benchmark/benchmark.h>
#include <pango/pangocairo.h>

// The goals: 600 words flow around a dragged picture in 16 ms a frame, 20 callouts are placed in 30 ms, the
// library answers as one types, and a text takes time linear in its length.

namespace inlay::test {
namespace {

template <class Work>
double millisecondsOf(int runs, const Work& work) {
    QElapsedTimer timer;
    timer.start();
    for (int run = 0; run < runs; ++run)
        work(run);
    return static_cast<double>(timer.nsecsElapsed()) / 1e6 / runs;
}

/// Pango's own breaking into a plain box, with the lines measured.
void wrapWithPango(const QByteArray& text, int width) {
    PangoContext* context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    PangoLayout* layout = pango_layout_new(context);
    PangoFontDescription* font = pango_font_description_from_string("Inter 16px");
    pango_layout_set_font_description(layout, font);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, width * PANGO_SCALE);
    pango_layout_set_text(layout, text.constData(), -1);
    PangoRectangle ink;
    pango_layout_get_extents(layout, &ink, nullptr);
    pango_font_description_free(font);
    g_object_unref(layout);
    g_object_unref(context);
}

void reportBeside(benchmark::State& state, double own, double peer) {
    state.counters["ms"] = own;
    state.counters["peer_ms"] = peer;
    state.counters["times_as_fast"] = peer / own;
}

/// Composing the page and painting the text anew, for each move. The peer only wraps, and flows around
/// nothing.
void textFlowsAroundADrag(benchmark::State& state, const char* layout) {
    constexpr int moves = 100;
    const Scratch scratch;
    const QByteArray words = proseOf(600).toUtf8();
    Document document = documentOf(
        scratch, {1123, 1587},
        QByteArray(R"({"layout": ")") + layout + R"(", "children": [
        {"id": "picture", "source": ")" +
            dataPath("samples/lungs/lungs.svg").toUtf8() + R"(", "frame": [0, 0, 400, 400], "locked": true},
        {"id": "text", "text": ")" +
            words + R"(", "flowAround": true, "justify": true, "hyphenate": true, "locked": true,
         "verticalAlign": "top", "frame": [60, 60, 1000, 1400]}]})");
    MediaLibrary media;
    const auto move = [&](int step) {
        findNode(document.root, "picture")
            ->set(field::frame, Box::around(Vec2{560, 450} + rotated({200, 0}, 3.3 * step), {400, 400}));
        const Frame frame = compose(document, media, {.dragging = true});
        Page page = frame.scene.pages.front();
        page.items = {*page.findLeaf("text")};
        benchmark::DoNotOptimize(renderPage(page, 0.6, false));
    };
    move(-1);
    wrapWithPango(words, 999);
    for ([[maybe_unused]] auto iteration : state)
        reportBeside(state, millisecondsOf(moves, move),
                     millisecondsOf(moves, [&](int step) { wrapWithPango(words, 900 + step); }));
}

void textOfOneWord(benchmark::State& state) {
    const QString word = QString("abcdefghij").repeated(state.range(0) / 10);
    wrapWithPango("a", 400);
    drawText("a", {}, {400, 400});
    for ([[maybe_unused]] auto iteration : state)
        reportBeside(state,
                     millisecondsOf(1,
                                    [&](int) {
                                        drawText(word, {}, {400, 400});
                                    }),
                     millisecondsOf(1, [&](int) { wrapWithPango(word.toUtf8(), 400); }));
}

/// The peer puts each label on the ray from the figure's middle through its point.
void calloutsArePlaced(benchmark::State& state) {
    constexpr int figures = 20;
    std::vector<callouts::Problem> problems;
    problems.reserve(figures);
    for (int seed = 1; seed <= figures; ++seed)
        problems.push_back(labelledDisc(20, seed));
    std::vector<std::vector<callouts::Placement>> placed(figures);
    for ([[maybe_unused]] auto iteration : state)
        state.counters["ms"] = millisecondsOf(figures, [&](int i) { placed[i] = solve(problems[i]); });
    for (int i = 0; i < figures; ++i) {
        std::vector<callouts::Placement> onRays;
        for (const callouts::Label& label : problems[i].labels) {
            const Vec2 out =
                (label.site - label.figure.centre()) / length(label.site - label.figure.centre());
            const Vec2 start = label.figure.centre() + out * (label.figure.w / 2 + 20);
            const Size size = label.sizes.front();
            const Vec2 half{std::copysign(size.w / 2 + 2, out.x), std::copysign(size.h / 2 + 2, out.y)};
            onRays.push_back({Box::around(start + half, size), {start, label.site}});
        }
        state.counters["faults"] += faultsIn(problems[i], placed[i]);
        state.counters["peer_faults"] += faultsIn(problems[i], onRays);
    }
}

/// For each letter of a query. The peer matches a regular expression, and ranks nothing.
void librarySearch(benchmark::State& state) {
    std::optional<ArtLibrary> loaded;
    state.counters["load_ms"] = millisecondsOf(1, [&](int) { loaded.emplace(); });
    const ArtLibrary& library = loaded.value(); // NOLINT(bugprone-unchecked-optional-access)
    const QString query = "shopping cart";
    const auto match = [&](int letters) {
        const QRegularExpression word("\\b" + query.left(letters + 1));
        benchmark::DoNotOptimize(std::ranges::count_if(library.all(), [&](const Artwork& artwork) {
            return artwork.name.contains(word) || artwork.keywords.contains(word);
        }));
    };
    const auto letters = static_cast<int>(query.size());
    for ([[maybe_unused]] auto iteration : state)
        reportBeside(
            state,
            millisecondsOf(letters,
                           [&](int i) { benchmark::DoNotOptimize(library.search(query.left(i + 1))); }),
            millisecondsOf(letters, match));
    state.counters["artworks"] = static_cast<double>(library.all().size());
}

BENCHMARK_CAPTURE(textFlowsAroundADrag, free, "free")->Iterations(1);
BENCHMARK_CAPTURE(textFlowsAroundADrag, content, "content")->Iterations(1);
BENCHMARK(textOfOneWord)->Arg(3'000)->Arg(30'000)->Iterations(1);
BENCHMARK(calloutsArePlaced)->Iterations(1);
BENCHMARK(librarySearch)->Iterations(1);

} // namespace
} // namespace inlay::test
