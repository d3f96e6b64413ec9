#pragma once

#include "core/document/edits.h"
#include "core/media/library.h"

#include <stop_token>

namespace inlay {

/// A node that is about to join a document, and the size that suits it.
struct Newcomer {
    Node node;
    Size size;
    qint64 fileBytes = 0; ///< a measure of how much there is in a picture
};

/// One node for each file, and for each picture or chart in each folder. A picture that cannot be read is
/// kept, so that composing marks it and says why. Throws InputError for a bad table or nothing at all, and
/// Cancelled.
std::vector<Newcomer> readDropped(const QStringList& paths, MediaLibrary& media,
                                  const std::stop_token& stop = {});

/// A grid of rows that gives the newcomers about equal room in a box of that size.
Node arrangeInRows(std::vector<Newcomer> newcomers, Size size);

/// Where newcomers go: into a part of a cell, or else into a group.
struct Destination {
    QString id; ///< of the cell or the group; the root if there is no such node
    Size size;  ///< of the same
    std::optional<CellPart> part;
    std::optional<Vec2> point; ///< in a hand arrangement, measured from its corner
};

/// Adds the newcomers, and returns their ids. Many pictures become a packing, and several of
/// anything on an empty page a finished layout under a title.
QStringList addNewcomers(Document& document, std::vector<Newcomer> newcomers, const Destination& destination);

} // namespace inlay
