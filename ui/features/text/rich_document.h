#pragma once

#include "core/document/rich_text.h"
#include <QTextCursor>
#include <functional>

// A QTextDocument as the model of a text that is being typed. It holds each span's fields, and draws nothing.
namespace inlay::ui {

/// From this weight on, letters count as bold.
inline constexpr double boldWeight = 600;

using Restyle = std::function<void(Properties& look)>;

RichText richTextIn(const QTextCursor& selection);
/// In place of the selection. Letters without a look of their own take none.
void insertRichText(QTextCursor cursor, const RichText& text);

Properties lookOf(const QTextCharFormat& format);
QTextCharFormat formatOf(const Properties& look);
/// Changes the look of each stretch of the selection, as one step to undo.
void restyleSelection(const QTextCursor& selection, const Restyle& change);

/// Starts each selected paragraph with a bullet or a number, or takes those off if the first has one already.
void toggleList(const QTextCursor& selection, bool numbered);
/// For Return in a list: starts the next item, or ends the list at an empty one. Says whether it was in a
/// list.
bool continueList(QTextCursor cursor);

} // namespace inlay::ui
