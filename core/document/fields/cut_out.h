#pragma once

#include "core/document/field.h"
#include <vector>

namespace inlay {

/// A brush stroke on a photo, which keeps or removes the part under it.
struct CutOutStroke {
    bool keeps = false;
    std::vector<Vec2> points; ///< as shares of the whole file's width and height
};

/// [{"keep": true, "points": [[x, y], ...]}, ...]
struct StrokesField {
    using Value = std::vector<CutOutStroke>;
    const char* key;

    static Value read(const QJsonValue& json);
    static QJsonValue write(const Value& value);
    static QString expected(const QJsonValue& json);
};

// On a photo that is cut out.
namespace field {

/// By how many levels of 255 a colour may differ and still be background. Unset, it suits the photo's noise.
inline constexpr NumberField cutOutTolerance{"cutOutTolerance", 12, 0, 200};
/// Also removes background that the subject encloses.
inline constexpr FlagField cutOutHoles{"cutOutHoles"};
/// The background may be unevenly lit, and soft shadows on it go with it.
inline constexpr FlagField cutOutShadows{"cutOutShadows"};
inline constexpr StrokesField cutOutStrokes{"cutOutStrokes"};

inline constexpr std::tuple cutOutFields{cutOutTolerance, cutOutHoles, cutOutShadows, cutOutStrokes};

} // namespace field

} // namespace inlay
