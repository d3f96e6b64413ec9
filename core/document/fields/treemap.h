#pragma once

#include "core/document/properties.h"
#include "core/layout/treemap/tiling.h"

#include <vector>

namespace inlay {

/// A list of objects, each with some of the `levelFields`.
struct LevelsField {
    using Value = std::vector<Properties>;
    const char* key;

    static Value read(const QJsonValue& json);
    static QJsonValue write(const Value& value);
    static QString expected(const QJsonValue& json);
};

// On a treemap.
namespace field {

/// The columns that name a row's groups and the row itself, outermost first.
inline constexpr ListField path{"path"};
/// Instead of a path, each row names its parent.
inline constexpr TextField idColumn{"idColumn"};
inline constexpr TextField parentColumn{"parentColumn"};
/// A column of categories or numbers. Unset, cells are coloured by their group.
inline constexpr TextField colorBy{"colorBy"};

inline constexpr std::array tilingNames{"best",   "squarify", "slice-dice",   "strip",      "zigzag",
                                        "spiral", "spikes",   "pivot-middle", "pivot-size", "pivot-split"};
inline constexpr ChoiceField<treemap::Preset> tiling{"tiling", treemap::Preset::Best, tilingNames};
/// What differs from the `tiling` on each level, from the top.
inline constexpr LevelsField levels{"levels"};

inline constexpr NumberField cellPadding{"cellPadding", 2, 0, 200};
inline constexpr FlagField headers{"headers", true};
inline constexpr FlagField showAmounts{"showAmounts", true};

/// On a treemap's child: the id of the cell that it lies in. Unset, it is the cell with the child's name.
inline constexpr TextField cell{"cell"};

inline constexpr std::tuple treemapFields{path,   idColumn,    parentColumn, colorBy,    tiling,
                                          levels, cellPadding, headers,      showAmounts};

} // namespace field

// On one of its levels.
namespace field {

inline constexpr std::array scoreNames{"worst-aspect", "mean-aspect",  "smallest-aspect", "all",        "one",
                                       "half",         "pivot-middle", "pivot-size",      "pivot-split"};
inline constexpr ChoiceField<treemap::Score> levelScore{"score", {}, scoreNames};

inline constexpr std::array phraseNames{"same", "zigzag", "spiral", "spikes", "short-side", "best-side"};
inline constexpr ChoiceField<treemap::Phrase> levelPhrase{"phrase", {}, phraseNames};

inline constexpr std::array recurseNames{"never", "always", "slivers"};
inline constexpr ChoiceField<treemap::Recurse> levelRecurse{"recurse", {}, recurseNames};

inline constexpr std::array startNames{"left-down", "left-up",      "top-right",   "top-left",   "right-down",
                                       "right-up",  "bottom-right", "bottom-left", "short-side", "alternate"};
inline constexpr ChoiceField<treemap::Start> levelStart{"start", {}, startNames};

inline constexpr std::array levelOrderNames{"given", "descending", "ascending"};
inline constexpr ChoiceField<treemap::Order> levelOrder{"order", {}, levelOrderNames};

inline constexpr std::tuple levelFields{tiling,       levelScore, levelPhrase,
                                        levelRecurse, levelStart, levelOrder};

} // namespace field

/// The tiling of each of the group's `levels`, and a last one for all below them.
std::vector<treemap::Tiling> tilingsOf(const Properties& group);

} // namespace inlay
