#include "core/media/art_library.h"

#include "core/media/svg_writer.h"
#include "core/platform/installation.h"
#include "core/support/file_io.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <limits>

namespace inlay {
namespace {

QJsonDocument readIndex(const QString& name) {
    return QJsonDocument::fromJson(readFile(dataPath("library/" + name)));
}

QString wordsOf(const QString& text) {
    QString words = text.toLower();
    std::ranges::replace_if(
        words, [](QChar letter) { return !letter.isLetterOrNumber(); }, ' ');
    return words.simplified();
}

/// Twemoji names a file by its code points, and keeps variation selectors only in joined sequences.
QString twemojiFile(QString emoji) {
    constexpr QChar joiner(0x200d);
    constexpr QChar variation(0xfe0f);
    if (!emoji.contains(joiner))
        emoji.remove(variation);
    QStringList codes;
    for (const uint code : emoji.toUcs4())
        codes << QString::number(code, 16);
    return codes.join('-') + ".svg";
}

/// 0 for a whole word, 1 for the start of one, and 2 for neither.
int matchIn(const QString& words, const QString& word) {
    int best = 2;
    for (qsizetype at = words.indexOf(word); at >= 0 && best > 0; at = words.indexOf(word, at + 1)) {
        const qsizetype end = at + word.size();
        if (at == 0 || words[at - 1] == ' ')
            best = end == words.size() || words[end] == ' ' ? 0 : 1;
    }
    return best;
}

} // namespace

ArtLibrary::ArtLibrary()
    : outlines_(readIndex("tabler-nodes-outline.json").object()),
      solids_(readIndex("tabler-nodes-filled.json").object()),
      illustrations_(dataPath("library/twemoji.zip"), std::numeric_limits<std::int64_t>::max()) {
    for (const QJsonValue group : readIndex("data-by-group.json").array()) {
        for (const QJsonValue emoji : group["emojis"].toArray()) {
            if (const QString file = twemojiFile(emoji["emoji"].toString()); illustrations_.has(file))
                artworks_.push_back({Artwork::Kind::Illustration, wordsOf(emoji["name"].toString()),
                                     wordsOf(group["name"].toString()), file});
        }
    }
    for (const QJsonValue icon : readIndex("icons.json").object()) {
        // Logos are trademarks, whatever the drawings' licence.
        if (icon["category"] == "Brand")
            continue;
        const QString key = icon["name"].toString();
        const QString keywords =
            wordsOf(icon["tags"].toVariant().toStringList().join(' ') + ' ' + icon["category"].toString());
        if (outlines_.contains(key))
            artworks_.push_back({Artwork::Kind::Outline, wordsOf(key), keywords, key});
        if (solids_.contains(key))
            artworks_.push_back({Artwork::Kind::Solid, wordsOf(key), keywords, key});
    }
}

std::vector<const Artwork*> ArtLibrary::search(const QString& words) const {
    // By the match in the name, and then in the keywords. A whole keyword says more than the start of a name.
    constexpr int noMatch = 1'000'000;
    constexpr std::array<std::array<int, 3>, 3> ranks{{{0, 0, 0}, {1, 2, 2}, {1, 3, noMatch}}};
    const QStringList wanted = wordsOf(words).split(' ', Qt::SkipEmptyParts);
    std::vector<std::pair<std::pair<int, qsizetype>, const Artwork*>> found;
    for (const Artwork& artwork : artworks_) {
        int rank = 0;
        for (auto word = wanted.begin(); word != wanted.end() && rank < noMatch; ++word)
            rank += ranks.at(matchIn(artwork.name, *word)).at(matchIn(artwork.keywords, *word));
        if (rank < noMatch)
            found.push_back({{rank, wanted.isEmpty() ? 0 : artwork.name.size()}, &artwork});
    }
    std::ranges::sort(found);
    std::vector<const Artwork*> ranked;
    ranked.reserve(found.size());
    for (const auto& entry : found)
        ranked.push_back(entry.second);
    return ranked;
}

QByteArray ArtLibrary::svgOf(const Artwork& artwork) const {
    if (artwork.kind == Artwork::Kind::Illustration) {
        const std::scoped_lock lock(mutex_);
        return illustrations_.read(artwork.key);
    }
    const bool isSolid = artwork.kind == Artwork::Kind::Solid;
    SvgWriter svg;
    svg.open("svg").attribute("xmlns", "http://www.w3.org/2000/svg").attribute("viewBox", "0 0 24 24");
    svg.open("g").attribute("fill", isSolid ? "currentColor" : "none");
    if (!isSolid) {
        svg.attribute("stroke", "currentColor").attribute("stroke-width", 1.75);
        svg.attribute("stroke-linecap", "round").attribute("stroke-linejoin", "round");
    }
    for (const QJsonValue element : (isSolid ? solids_ : outlines_)[artwork.key].toArray()) {
        const std::string tag = element[0].toString().toStdString();
        const QJsonObject attributes = element[1].toObject();
        svg.open(tag);
        for (auto attribute = attributes.begin(); attribute != attributes.end(); ++attribute)
            svg.attribute(attribute.key().toStdString(), attribute->toVariant().toString());
        svg.close();
    }
    return svg.close().close().markup();
}

} // namespace inlay
