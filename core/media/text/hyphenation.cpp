#include "core/media/text/hyphenation.h"

#include "core/support/releaser.h"
#include <QDir>
#include <QRegularExpression>
#include <hyphen.h>
#include <map>
#include <memory>
#include <mutex>

namespace inlay {
namespace {

constexpr QLatin1String dictionaryFolder("/usr/share/hyphen");

HyphenDict* loadDictionary(const QString& language) {
    static const QRegularExpression tag("^([a-z]{2,3})(?:[-_]([A-Z]{2}))?$");
    const QRegularExpressionMatch match = tag.match(language);
    if (!match.hasMatch())
        return nullptr;
    const QString stem = "hyph_" + match.captured(1);
    const QDir folder(dictionaryFolder);
    for (const QString& pattern : QStringList{stem + '_' + match.captured(2), stem,
                                              stem + '_' + match.captured(1).toUpper(), stem + "_*"}) {
        if (const QStringList found = folder.entryList({pattern + ".dic"}, QDir::Files, QDir::Name);
            !found.isEmpty())
            return hnj_hyphen_load(QFile::encodeName(folder.filePath(found.front())).constData());
    }
    return nullptr;
}

/// Null if there is none. Hyphenating only reads it.
HyphenDict* dictionaryFor(const QString& language) {
    static std::mutex mutex;
    static std::map<QString, std::unique_ptr<HyphenDict, Releaser<hnj_hyphen_free>>> loaded;
    const std::scoped_lock lock(mutex);
    const auto [entry, isNew] = loaded.try_emplace(language);
    if (isNew)
        entry->second.reset(loadDictionary(language));
    return entry->second.get();
}

/// Where a dictionary respells a word at a hyphen, the library allocates these.
struct Respellings {
    explicit Respellings(qsizetype count) : count(count) {}
    ~Respellings() {
        std::for_each_n(texts, texts != nullptr ? count : 0, std::free);
        std::free(static_cast<void*>(texts));
        std::free(positions);
        std::free(cuts);
    }
    Respellings(const Respellings&) = delete;
    Respellings& operator=(const Respellings&) = delete;

    qsizetype count;
    char** texts = nullptr;
    int* positions = nullptr;
    int* cuts = nullptr;
};

} // namespace

QStringList hyphenationLanguages() {
    QStringList languages;
    for (const QString& file : QDir(dictionaryFolder).entryList({"hyph_*.dic"}, QDir::Files, QDir::Name))
        languages << file.section('.', 0, 0).section('_', 1, 1);
    languages.removeDuplicates();
    return languages;
}

bool canHyphenate(const QString& language) {
    return dictionaryFor(language) != nullptr;
}

std::vector<int> hyphenationPoints(const QString& word, const QString& language) {
    constexpr int fewestAtEnd = 3;
    constexpr int longest = 60;
    const QString lower = word.toLower();
    HyphenDict* dictionary =
        word.size() >= 2 * qsizetype{fewestAtEnd} && word.size() <= longest && lower.size() == word.size()
            ? dictionaryFor(language)
            : nullptr;
    if (dictionary == nullptr)
        return {};
    const QByteArray bytes = dictionary->utf8 != 0 ? lower.toUtf8() : lower.toLatin1();
    // An odd digit for each letter that a hyphen may follow. The library asks for five more bytes.
    std::vector<char> marks(bytes.size() + 5);
    Respellings respelled(bytes.size());
    std::vector<int> points;
    if (hnj_hyphen_hyphenate2(dictionary, bytes.constData(), static_cast<int>(bytes.size()), marks.data(),
                              nullptr, &respelled.texts, &respelled.positions, &respelled.cuts) != 0)
        return points;
    for (int length = fewestAtEnd; length + fewestAtEnd <= word.size(); ++length) {
        if ((marks[length - 1] & 1) != 0 &&
            (respelled.texts == nullptr || respelled.texts[length - 1] == nullptr))
            points.push_back(length);
    }
    return points;
}

} // namespace inlay
