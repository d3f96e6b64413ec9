#pragma once

#include <QStringList>
#include <vector>

namespace inlay {

/// The languages that have a dictionary here, such as "en" and "de".
QStringList hyphenationLanguages();
/// `language` may have a region, as in "de-CH".
bool canHyphenate(const QString& language);
/// The lengths of the starts of the word that may end a line. None without a dictionary.
std::vector<int> hyphenationPoints(const QString& word, const QString& language);

} // namespace inlay
