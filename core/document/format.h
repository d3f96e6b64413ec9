#pragma once

#include "core/document/document.h"

#include <functional>

// The .inlay file format. Everything here throws InputError, naming the file and the place in it.

namespace inlay {

inline bool isDocumentFile(const QString& path) {
    return path.endsWith(".inlay", Qt::CaseInsensitive);
}

/// The newest that this release reads. A file is saved in the oldest format that draws it right.
inline constexpr int formatVersion = 3;

/// Whether `json` is a document or a bare {"flow", "children"} tree, and not some other JSON.
bool looksLikeDocument(const QJsonObject& json);

/// Gives the bytes of a copy that is kept outside the JSON, by the name in its "entry".
using ReadEntry = std::function<QByteArray(const QString& name)>;
/// Gives the JSON that stands for a copy.
using WriteCopy = std::function<QJsonObject(const QString& link, const QByteArray& bytes)>;

/// Checks every known field, makes links absolute against the folder of `path`, and makes up missing ids.
Document parseDocument(const QJsonObject& json, const QString& path, const ReadEntry& readEntry = {});

/// The JSON, with links as they must be written to lie at `path`.
QByteArray serializeDocument(const Document& document, const QString& path, const WriteCopy& writeCopy,
                             int leastFormat = 1);

/// One subtree with its links as they are. `name` is for messages; ids may be missing or repeat.
QJsonObject nodeToJson(const Node& node);
Node nodeFromJson(const QJsonObject& json, const QString& name);

} // namespace inlay
