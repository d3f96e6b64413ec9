#pragma once

#include "core/media/library.h"

#include <stop_token>

// The text of a chart's specification while it is edited. What reads files or draws is for a background
// thread.

namespace inlay::ui {

struct SpecRemark {
    int line = 0; ///< from 1; 0 where the message points to none
    QString message;
};

struct CheckedDraft {
    std::optional<QJsonObject> spec; ///< only if it can be drawn
    std::vector<SpecRemark> remarks; ///< why not, or else the warnings
};

/// The file as it is written, or else the specification that the document holds. Throws InputError.
QString specText(const Node& leaf, const Document& document, MediaLibrary& media);

/// The specification that the document holds for the leaf. Undefined while it is the file's.
QJsonValue heldSpec(const Node& leaf);

/// Gives the specification to the leaf, and to the other views of the same chart. Undefined goes back to the
/// linked file.
void setSpec(Node& root, const QString& id, const QJsonValue& spec);

/// Draws the leaf with that text for its specification. Throws Cancelled.
CheckedDraft checkDraft(const QString& text, const QString& id, Size size, Document document,
                        MediaLibrary& media, const std::stop_token& stop);

/// The message with the line of `text` that it names, or that holds what it quotes.
SpecRemark locateRemark(const QString& message, const QString& text);

} // namespace inlay::ui
