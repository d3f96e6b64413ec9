#pragma once

#include <QStringList>

namespace inlay {

/// The text as UTF-8, with no byte-order mark. What is not Unicode is read in `encoding`, or else as
/// Windows-1252 with a line in `guesses`. Throws InputError.
QByteArray decodeText(const QByteArray& bytes, const QString& encoding, const QString& file,
                      QStringList& guesses);

} // namespace inlay
