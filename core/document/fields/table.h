#pragma once

#include "core/document/field.h"

namespace inlay::field {

inline constexpr std::tuple<> tableFields{};

} // namespace inlay::field
