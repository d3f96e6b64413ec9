#pragma once

#include "core/document/document.h"

namespace inlay {

/// Every link in the node and below it, each once.
QStringList linksIn(Node root);
/// The files on disk that the document's nodes name, each once.
QStringList linkedFiles(const Document& document);

/// Where the `missing` files are likely to be, now that `old` has turned up as `found`: each that exists in
/// the same place relative to it, or else beside it. By old path, and with `old` itself. It reads the disk.
QMap<QString, QString> findMovedFiles(const QStringList& missing, const QString& old, const QString& found);

/// Points the links to each old path at its new one.
void relink(Document& document, const QMap<QString, QString>& moves);

} // namespace inlay
