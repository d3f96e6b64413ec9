#pragma once

#include "core/document/style/house_style.h"

namespace inlay {

/// The first is the plain one, which a document without a theme draws on. Saved documents depend on its
/// values.
const std::vector<HouseStyle>& shippedHouseStyles();

} // namespace inlay
