#pragma once

#include "core/document/document.h"

// Files that exist only inside a document, such as the pieces of a poster or a pasted picture.

namespace inlay {

/// Keeps the bytes among the document's copies, and gives the link to use for them. It ends in `fileName`.
QString embedFile(Document& document, const QString& fileName, const QByteArray& bytes);

/// Such a link is no path: it is never looked for on disk, watched or reported as missing.
bool isEmbedded(const QString& link);

} // namespace inlay
