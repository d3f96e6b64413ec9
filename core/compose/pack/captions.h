#pragma once

#include "core/compose/pack/joined_table.h"
#include "core/compose/pack/lettering.h"

namespace inlay::packing {

/// The value of `captionBy` that names no column.
inline constexpr QLatin1String fileCaptions{"file"};

/// What is written under a plate's elements, by id.
struct Captions {
    TextStyle style;
    QHash<QString, QString> words;
    /// What each is packed with: its words, or the widest number if those stand in a key.
    QHash<QString, TextPtr> drawings;
    bool numbered = false;
};

/// Adds to `warnings`, and throws InputError.
Captions readCaptions(const Node& group, Size size, std::span<const Member> members, const JoinedTable* table,
                      MediaLibrary& media, QStringList& warnings);

/// Where a caption of that size lies, level and tight under the ink of a member in that pose.
Box captionBoxOf(const Member& member, const Pose& pose, Size caption, double fontSize);

/// A member's outline with its caption's, and with enough room around that for it to be nearest to its own
/// picture. It is in the units of the member's cell, which the plate draws at that scale and angle.
SilhouettePtr outlineWithCaption(const Member& member, double scale, double angle, const TextPtr& caption,
                                 MediaLibrary& media);

} // namespace inlay::packing
