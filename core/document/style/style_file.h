#pragma once

#include "core/document/style/house_style.h"

namespace inlay {

inline constexpr auto houseStyleEnding = ".inlaytheme";

/// From a theme's file. Throws InputError.
HouseStyle readHouseStyle(const QString& path);
/// Without its size of type, which belongs to the page. Throws InputError.
void writeHouseStyle(HouseStyle style, const QString& path);

} // namespace inlay
