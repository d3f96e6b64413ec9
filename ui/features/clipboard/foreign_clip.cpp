#include "ui/features/clipboard/foreign_clip.h"

#include "core/document/embedded.h"
#include "core/document/fields/leaf.h"
#include "core/import/graphic.h"
#include "core/media/picture.h"
#include "core/media/text/text_drawing.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include "core/import/pasted_text.h"
#include <QBuffer>
#include <QJsonDocument>
#include <QRegularExpression>

namespace inlay::ui {
namespace {

QByteArray firstOf(const QMimeData& data, std::initializer_list<const char*> formats) {
    const auto* found =
        std::ranges::find_if(formats, [&data](const char* format) { return data.hasFormat(format); });
    return found == formats.end() ? QByteArray() : data.data(*found);
}

bool isSvgMarkup(const QString& text) {
    static const QRegularExpression opening(R"(\A\s*(<[?!][^>]*>\s*)*<svg[\s>])");
    return opening.match(text).hasMatch();
}

Clip pictureClip(const QString& fileName, const QByteArray& bytes, MediaLibrary& media) {
    Document holder;
    Newcomer picture;
    const QString link = embedFile(holder, fileName, bytes);
    picture.node.set(field::source, link);
    Sources sources(media.files, holder);
    picture.size = loadPicture(link, {.on = true}, sources, media.cache)->naturalSize;
    return {{picture}, holder.copies};
}

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

std::optional<Newcomer> chartOf(const QString& text) {
    constexpr Size usualSize{480, 320};
    const QJsonObject json = QJsonDocument::fromJson(text.toUtf8()).object();
    if (!json["$schema"].toString().contains("vega-lite") && !json.contains("mark") &&
        !json.contains("layer"))
        return std::nullopt;
    Newcomer chart{{}, usualSize};
    chart.node.setRaw(field::source, json);
    return chart;
}

Newcomer textOf(const RichText& text) {
    constexpr double widest = 420;
    if (text.text.size() > limits::textLength)
        throw InputError(
            QObject::tr("The text is longer than the limit of %1 characters.").arg(limits::textLength));
    Newcomer paragraph;
    paragraph.node = newText(text, TextRole::Body);
    const Size block = measureText(text, textStyleOf(paragraph.node), widest);
    paragraph.size = {std::max(widest, block.w), std::ceil(block.h)};
    return paragraph;
}

} // namespace

Offer offerOf(const QMimeData& data) {
    if (data.hasFormat(ClipData::format))
        return {.inlay = data.data(ClipData::format)};
    Offer offer{.svg = firstOf(data, {"image/svg+xml", "image/x-inkscape-svg"}),
                .text = data.text(),
                .html = data.html()};
    if (offer.svg.isEmpty())
        offer.bitmap = firstOf(data, {"image/png", "image/jpeg", "image/webp"});
    if (offer.svg.isEmpty() && offer.bitmap.isEmpty() && data.hasImage())
        offer.pixels = data.imageData().value<QImage>();
    return offer;
}

Clip readOffer(const Offer& offer, MediaLibrary& media) {
    if (!offer.inlay.isEmpty())
        return readClip(offer.inlay);
    if (!offer.svg.isEmpty() || isSvgMarkup(offer.text))
        return pictureClip("pasted.svg", offer.svg.isEmpty() ? offer.text.trimmed().toUtf8() : offer.svg,
                           media);
    if (const auto chart = chartOf(offer.text))
        return {{*chart}};
    // A spreadsheet offers a picture of its cells too.
    if (const auto cells = readPastedCells(offer.text))
        return {{*cells}};
    if (!offer.bitmap.isEmpty() || !offer.pixels.isNull())
        return pictureClip("pasted.png", offer.bitmap.isEmpty() ? pngOf(offer.pixels) : offer.bitmap, media);
    if (offer.text.trimmed().isEmpty())
        throw InputError(QObject::tr("The clipboard holds no picture, chart, cells or text."));
    const RichText rich = offer.html.isEmpty() ? RichText() : richTextFromHtml(offer.html);
    return {{textOf(rich.text.isEmpty() ? RichText{offer.text.trimmed().remove('\r')} : rich)}};
}

} // namespace inlay::ui
