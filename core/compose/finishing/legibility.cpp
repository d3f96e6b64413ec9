#include "core/compose/finishing/legibility.h"

#include "core/compose/finishing/placed_ink.h"
#include "core/document/colors.h"
#include "core/document/fields/group.h"
#include "core/document/kinds.h"
#include "core/media/figure.h"
#include "core/media/raster.h"
#include "core/media/shapes/shapes.h"
#include "core/media/text/text_places.h"
#include "core/scene/paint.h"

namespace inlay {
namespace {

/// WCAG's least for large text. Small text wants more, but is still read.
constexpr double leastContrast = 3;

const Node* nodeOf(const PageWork& work, const QString& id) {
    const auto floating = std::ranges::find(work.floating, id, &Node::id);
    return floating != work.floating.end() ? &*floating : work.node(id);
}

/// Whether its lines stop above something that lies right across them, and go on below it.
bool isSplit(const TextDrawing& text) {
    constexpr double mostLinesSkipped = 3;
    const double widest =
        mostLinesSkipped * text.style().leading() + text.style().paragraphSpacing * text.style().font.size;
    const auto areApart = [widest](const SetLine& a, const SetLine& b) {
        return b.slot.y - a.slot.bottom() > widest;
    };
    return std::ranges::adjacent_find(text.lines(), areApart) != text.lines().end();
}

/// The text's stretches of one colour.
std::vector<std::pair<TextRange, QColor>> colorRunsOf(const TextDrawing& text) {
    std::vector<std::pair<TextRange, QColor>> runs;
    int done = 0;
    for (const Span& span : text.text().spans) {
        if (const auto color = span.look.find(field::color)) {
            runs.emplace_back(TextRange{std::exchange(done, span.to), span.from}, text.style().color);
            runs.emplace_back(TextRange{span.from, span.to}, *color);
        }
    }
    runs.emplace_back(TextRange{done, static_cast<int>(text.text().text.size())}, text.style().color);
    return runs;
}

/// The contrast that a quarter of the worst run falls below.
double contrastOfText(const Item& item, std::span<const Item> under, const QColor& paper) {
    constexpr double longSide = 128;
    const TextDrawing& text = *textOf(item);
    const Box window = extentOf(item);
    const double scale = under.empty() ? 0 : longSide / std::max(window.w, window.h);
    const QSize pixels(std::max(1, qRound(window.w * scale)), std::max(1, qRound(window.h * scale)));
    const QImage ground = rasterize(window, pixels, [&](cairo_t* context) {
        setColor(context, paper);
        cairo_paint(context);
        for (const Item& each : under)
            paintItem(context, each);
    });

    const Transform toPage(text.size(), item.pose);
    double worst = leastContrast;
    for (auto [range, color] : colorRunsOf(text)) {
        color.setAlphaF(color.alphaF() * static_cast<float>(item.opacity));
        std::vector<double> contrasts;
        for (const Box& line : boxesOf(text, range)) {
            const int samples =
                under.empty() ? 1 : static_cast<int>(std::min(longSide, 2 * line.w / text.style().font.size));
            for (int i = 0; i < samples; ++i) {
                const Vec2 share = window.shareAt(toPage.map(line.pointAt({(i + 0.5) / samples, 0.5})));
                const QColor behind = ground.pixelColor(
                    static_cast<int>(std::clamp(share.x * pixels.width(), 0.0, pixels.width() - 1.0)),
                    static_cast<int>(std::clamp(share.y * pixels.height(), 0.0, pixels.height() - 1.0)));
                contrasts.push_back(contrastOf(paintedOn(color, behind), behind));
            }
        }
        std::ranges::sort(contrasts);
        worst = contrasts.empty() ? worst : std::min(worst, contrasts[contrasts.size() / 4]);
    }
    return worst;
}

bool strikesThrough(const std::array<Vec2, 2>& ends, const Item& item) {
    const TextDrawing& text = *textOf(item);
    const Transform toPage(text.size(), item.pose);
    const Vec2 from = toPage.unmap(ends[0]);
    const Vec2 to = toPage.unmap(ends[1]);
    const QPainterPath line = linePath({from, to});
    return std::ranges::any_of(text.lines(), [&](const TextDrawing::Line& each) {
        return !each.ink().empty() && line.intersects(toRect(each.ink()));
    });
}

} // namespace

void reportOverflows(PageWork& work) {
    for (const Item& item : work.page.items) {
        const TextDrawing* text = textOf(item);
        const Node* node = text != nullptr ? nodeOf(work, item.id) : nullptr;
        if (node == nullptr)
            continue;
        if (node->get(field::flowAround) && isSplit(*text))
            work.warn(*node,
                      "is split in two by something that lies across it; make room, or shorten the text");
        // An ink layout keeps a text's neighbours clear of its lines, wherever its box ends. A device says
        // itself when a view does not fit.
        const Node* layout = work.layoutOf(item.id);
        const bool isKeptClear =
            layout != nullptr && (work.kind == PageKind::Device || layout->get(field::layout) > Layout::Grid);
        if (isKeptClear && !isPanel(*node) && !node->get(field::flowAround))
            continue;
        const double excess = united(text->block(), Box::of(text->size())).h - text->size().h;
        if (text->lines().size() > 1 && excess > text->style().leading() / 2)
            work.warn(*node, QString("overflows its box by %1 px; enlarge the box or shorten the text")
                                 .arg(qRound(excess)));
    }
}

void reportCrossedTexts(PageWork& work) {
    for (const Node& connector : work.floating) {
        const Item* line = isConnector(connector) ? work.page.findLeaf(connector.id) : nullptr;
        if (line == nullptr)
            continue;
        for (const Item& item : work.page.items) {
            const Node* node = textOf(item) != nullptr ? nodeOf(work, item.id) : nullptr;
            if (node != nullptr && strikesThrough(endsOfLine(line->pose), item))
                work.warn(connector, QString("runs through %1; move one of them").arg(quotedName(*node)));
        }
    }
}

void reportFaintTexts(PageWork& work) {
    const QColor paper = paintedOn(work.page.background, Qt::white);
    std::vector<std::pair<const Item*, Box>> grounds;
    for (const Item& item : work.page.items) {
        const Box extent = extentOf(item);
        if (textOf(item) == nullptr) {
            if (item.role != Item::Role::Leader)
                grounds.emplace_back(&item, extent);
            continue;
        }
        IdentityKey key;
        std::vector<Item> under;
        for (const auto& [ground, box] : grounds) {
            if (box.intersects(extent))
                under.push_back(*ground);
        }
        // What a page without a background will lie on is not known.
        const Node* node = nodeOf(work, item.id);
        if (node == nullptr || extent.empty() || (under.empty() && work.page.background.alpha() == 0))
            continue;
        for (const Item& each : under) {
            key.add(each.drawing, each.pose);
            key.add(each.opacity);
        }
        key.add(item.drawing, item.pose);
        key.add(item.opacity);
        key.add(paper.name());
        const double contrast =
            key.lookUp(work.context.media, [&] { return contrastOfText(item, under, paper); });
        if (contrast < leastContrast)
            work.warn(*node, QString("%3 hard to read: its contrast with what lies under it is %1:1, and "
                                     "should be at least %2:1")
                                 .arg(std::floor(contrast * 10) / 10)
                                 .arg(leastContrast)
                                 .arg(item.role == Item::Role::Caption   ? "has a caption that is"
                                      : item.role == Item::Role::Heading ? "has a heading that is"
                                                                         : "is"));
    }
}

} // namespace inlay
