#include "core/compose/leaf.h"

#include "core/document/fields/common.h"
#include "core/document/fields/page.h"
#include "core/document/fields/tailoring.h"
#include "core/document/kinds.h"
#include "core/media/fonts.h"
#include "core/media/library.h"
#include "core/media/placeholder/placeholder.h"
#include "core/media/text/text_drawing.h"

#include "core/compose/cells.h"
#include "core/compose/identity_key.h"
#include "core/document/fields/surface.h"
#include "core/document/style/house_style.h"
#include "core/media/adjusted_picture.h"
#include "core/media/shapes/shapes.h"
#include "core/media/text/hyphenation.h"
#include "core/support/json.h"
#include <QFileInfo>

namespace inlay {
namespace {

Fragment leafFragment(const Node& node, Size size, DrawingPtr drawing, const QStringList& warnings = {}) {
    Fragment fragment = emptyFragment(node, size);
    const Box box = fitted(drawing->size(), Box::of(size));
    fragment.items.push_back(
        {node.id, std::move(drawing), {box}, Item::Role::Leaf, node.get(field::name), node.get(field::alt)});
    fragment.items.back().transposed = node.get(field::swapAxes);
    for (const QString& warning : warnings)
        fragment.problems.push_back({Problem::Severity::Warning, node.id, warning});
    return fragment;
}

/// The same drawing for as long as `key` and the size stay the same, so that its ink and its sprite are kept
/// too.
template <class Draw>
DrawingPtr drawOnce(const QByteArray& key, Size size, const Context& context, const Draw& draw) {
    const QByteArray sized =
        QByteArray::number(size.w, 'g', 17) + 'x' + QByteArray::number(size.h, 'g', 17) + ':' + key;
    return context.media.cache.get<Drawing>(sized, context.sources, [&](Sources&) { return draw(); });
}

QStringList warningsAbout(const Node& leaf, const RichText& text, const TextStyle& style) {
    QStringList warnings;
    if (const QString gone = missingFont(style.font.family); !gone.isEmpty())
        warnings << leaf.id + ": " + missingFontWarning(gone);
    if (!style.hyphenation.isEmpty() && !canHyphenate(style.hyphenation))
        warnings << QString("%1 is not hyphenated: no dictionary for \"%2\" is installed")
                        .arg(quotedName(leaf), style.hyphenation.left(20));
    for (const Span& span : text.spans) {
        if (const QString link = span.look.get(field::link); !link.isEmpty() && !isSafeLink(link))
            warnings << QString("%1: the link \"%2\" is left out, since it is not http, https or mailto")
                            .arg(quotedName(leaf), link.left(80));
    }
    warnings.removeDuplicates();
    return warnings;
}

Recoloring recoloringOf(const Node& picture, const Document& document) {
    Recoloring recoloring{picture.find(field::color).value_or(QColor())};
    if (picture.get(field::themeColors)) {
        const HouseStyle style = houseStyleOf(document);
        recoloring.hues = style.get(field::palette) << style.color("accent") << style.color("accent2");
    }
    return recoloring;
}

} // namespace

ChartContext chartContext(const Context& context) {
    return {context.media, context.sources, context.options.stop,
            context.document.page.get(field::background)};
}

Fragment placeText(const Node& leaf, Size size, const Context& context) {
    const RichText text = richTextOf(leaf);
    const TextStyle style = textStyleOf(leaf);
    const Box box = paddedArea(size, textInsetOf(leaf));
    const auto draw = [&] { return std::make_shared<TextDrawing>(text, style, box.size()); };
    const DrawingPtr drawing =
        drawOnce("text:" + cacheKey(style) + cacheKey(text), box.size(), context, draw);
    Fragment fragment = leafFragment(leaf, size, drawing, warningsAbout(leaf, text, style));
    fragment.items.back().pose = {box};
    return fragment;
}

DrawingPtr shapeDrawing(const Node& node, Size size, const Context& context) {
    const Properties look = node.only(
        std::tuple_cat(field::surfaceFields, std::tuple(field::draw, field::startMark, field::endMark)));
    return drawOnce("shape:" + compactJson(look.json()), size, context,
                    [&] { return drawShape(look, size); });
}

Fragment placeShape(const Node& leaf, Size size, const Context& context) {
    return leafFragment(leaf, size, shapeDrawing(leaf, size, context));
}

Fragment placeWireframe(const Node& leaf, Size size, const Context& context) {
    const Placeholder kind = leaf.get(field::placeholder);
    const bool transposed = leaf.get(field::swapAxes);
    const QByteArray key =
        (transposed ? "transposed:" : "placeholder:") + QByteArray::number(static_cast<int>(kind));
    return leafFragment(
        leaf, size, drawOnce(key, size, context, [&] { return drawPlaceholder(kind, size, transposed); }));
}

std::shared_ptr<const Picture> pictureOf(const Node& leaf, const Context& context) {
    auto whole = loadPicture(leaf.get(field::source), cutOutOptionsOf(leaf), context.sources,
                             context.media.cache, recoloringOf(leaf, context.document));
    const PictureAdjustments adjustments = adjustmentsOf(leaf);
    if (adjustments == PictureAdjustments())
        return whole;
    IdentityKey key;
    key.add(whole, {});
    key.add(QString::fromUtf8(compactJson(leaf.only(field::pictureLookFields).json())));
    return key.lookUp(context.media, [&] {
        auto picture = std::make_shared<Picture>(*whole);
        picture->drawing = adjustedPicture(whole->drawing, adjustments);
        picture->naturalSize = {whole->naturalSize.w * adjustments.crop.w,
                                whole->naturalSize.h * adjustments.crop.h};
        return picture;
    });
}

Fragment placePicture(const Node& leaf, Size size, const Context& context) {
    const auto picture = pictureOf(leaf, context);
    return leafFragment(leaf, size, picture->drawing, picture->warnings);
}

Fragment placeChart(const Node& leaf, Size size, const Context& context) {
    const auto chart = loadChart(leaf, size, chartContext(context));
    QStringList warnings = chart->warnings;
    if (chart->wanted != size) {
        warnings << QString("\"%1\" is cramped at %2 × %3 px, and needs about %4 × %5 to be read")
                        .arg(leaf.id)
                        .arg(qRound(size.w))
                        .arg(qRound(size.h))
                        .arg(qRound(chart->wanted.w))
                        .arg(qRound(chart->wanted.h));
    }
    return leafFragment(leaf, size, chart->drawing, warnings);
}

Fragment placeBrokenElement(const Node& node, Size size, const QString& message, const Context& context) {
    const QString file = QFileInfo(node.get(field::source)).fileName();
    const QString name = file.isEmpty() ? node.id : file;
    const auto draw = [&] { return drawBrokenElement(name, size); };
    Fragment fragment = leafFragment(node, size, drawOnce("broken:" + name.toUtf8(), size, context, draw));
    fragment.problems.push_back({Problem::Severity::Error, node.id, message});
    return fragment;
}

} // namespace inlay
