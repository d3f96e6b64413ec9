#pragma once

#include "core/document/field.h"

namespace inlay {

/// A list of colours.
struct PaletteField {
    static constexpr bool onlyLook = true;
    using Value = QList<QColor>;
    const char* key;

    static Value read(const QJsonValue& json);
    static QJsonValue write(const Value& value);
    static QString expected(const QJsonValue& json);
};

// On treemaps and unit charts.
namespace field {

/// The column of amounts. Unset, a likely one is chosen. Empty, each row counts as one.
inline constexpr TextField value{"value"};
/// The categories' colours, in order. They replace the built-in ones as far as they go.
inline constexpr PaletteField palette{"palette"};
inline constexpr FlagField legend{"legend"};
inline constexpr FlagField labels{"labels", true};

inline constexpr std::tuple dataFields{value, palette, legend, labels};

} // namespace field
} // namespace inlay
