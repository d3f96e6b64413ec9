#pragma once

#include "core/compose/composition.h"
#include "core/support/errors.h"
#include "tests/support/scratch.h"

#include <QImage>

namespace inlay::test {

/// An SVG file's bytes around `content`, with a viewBox of 100 by 100.
QByteArray svgOf(const QByteArray& content);

/// A document with that root, as if it had been read from the scratch folder.
Document documentOf(const Scratch& scratch, Size page, const QByteArray& rootJson);

/// What saving the document at `path` would write.
QByteArray savedBytesOf(const Document& document, const QString& path);

/// The settled frame, from a fresh media library.
Frame composeAfresh(const Document& document);

/// Where a leaf lies on the first page. Throws if it is not there.
Box boxOf(const Frame& frame, const QString& id);

/// SVG markup as librsvg draws it, independently of how we load SVG.
QImage renderMarkup(const QByteArray& svg, QSize pixels);

/// The share of pixels that differ clearly between two images of one size.
double shareDiffering(const QImage& a, const QImage& b);

/// The message of the InputError that `action` throws, or nothing.
template <class Action>
std::string errorOf(const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace inlay::test
