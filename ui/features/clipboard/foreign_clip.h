#pragma once

#include "ui/features/clipboard/clip.h"

#include <QImage>

namespace inlay::ui {

/// What another program put on the clipboard, not yet decoded.
struct Offer {
    QByteArray inlay;
    QByteArray svg;
    QString text;
    QString html;      ///< the same text with its emphasis
    QByteArray bitmap; ///< a PNG, JPEG or WebP file's bytes
    QImage pixels;     ///< only where there are no such bytes
};

Offer offerOf(const QMimeData& data);

/// The best of it: elements, SVG, cells, a Vega-Lite chart, a bitmap, or else text. It is slow, so call it
/// off the GUI thread. Throws InputError.
Clip readOffer(const Offer& offer, MediaLibrary& media);

} // namespace inlay::ui
