#pragma once

#include "core/support/zip_file.h"
#include <QJsonObject>
#include <QStringList>
#include <mutex>
#include <vector>

namespace inlay {

/// An icon or an illustration that ships with Inlay.
struct Artwork {
    enum class Kind { Outline, Solid, Illustration };

    Kind kind;
    QString name;     ///< in lower case, with spaces between its words
    QString keywords; ///< likewise
    QString key;      ///< in its package
};

/// Icons are drawn in "currentColor". It never changes, and any thread may use it.
class ArtLibrary {
public:
    /// Reads the index of all that ships. Throws InputError.
    ArtLibrary();

    const std::vector<Artwork>& all() const { return artworks_; }
    /// Those in which each of the words starts a word, the best matches first. No words match all.
    std::vector<const Artwork*> search(const QString& words) const;
    /// Throws InputError.
    QByteArray svgOf(const Artwork& artwork) const;

private:
    std::vector<Artwork> artworks_;
    QJsonObject outlines_;
    QJsonObject solids_;
    mutable std::mutex mutex_; ///< for the archive
    mutable ZipReader illustrations_;
};

} // namespace inlay
