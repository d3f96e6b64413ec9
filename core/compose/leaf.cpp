#include "core/compose/leaf.h"

#include "core/document/fields/common.h"
#include "core/document/fields/page.h"
#include "core/document/fields/tailoring.h"
#include "core/document/kinds.h"
#include "core/media/fonts.h"
#include "core/media/library.h"
#include "core/media/picture.h"
#include "core/media/placeholder/placeholder.h"
#include "core/media/text/text_drawing.h"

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

} // namespace

ChartContext chartContext(const Context& context) {
    return {context.media, context.sources, context.options.stop,
            context.document.page.get(field::background)};
}

Fragment placeText(const Node& leaf, Size size, const Context& context) {
    const QString text = leaf.get(field::text);
    const TextStyle style = textStyleOf(leaf);
    const QByteArray key = "text:" + cacheKey(style) + text.toUtf8();
    QStringList warnings;
    if (const QString gone = missingFont(style.font.family); !gone.isEmpty())
        warnings << leaf.id + ": " + missingFontWarning(gone);
    return leafFragment(leaf, size, drawOnce(key, size, context, [&] { return drawText(text, style, size); }),
                        warnings);
}

Fragment placeWireframe(const Node& leaf, Size size, const Context& context) {
    const Placeholder kind = leaf.get(field::placeholder);
    const bool transposed = leaf.get(field::swapAxes);
    const QByteArray key =
        (transposed ? "transposed:" : "placeholder:") + QByteArray::number(static_cast<int>(kind));
    return leafFragment(
        leaf, size, drawOnce(key, size, context, [&] { return drawPlaceholder(kind, size, transposed); }));
}

Fragment placePicture(const Node& leaf, Size size, const Context& context) {
    const auto picture =
        loadPicture(leaf.get(field::source), leaf.get(field::cutOut), context.sources, context.media.cache);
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
