#pragma once

#include "core/document/field.h"

#include <array>

namespace inlay {

enum class Layout { Free, Grid, Content, Pack, Treemap, Units };
enum class Flow { Vertical, Horizontal };

namespace field {

inline constexpr std::array layoutNames{"free", "grid", "content", "pack", "treemap", "units"};
inline constexpr ChoiceField<Layout> layout{"layout", Layout::Grid, layoutNames};

inline constexpr std::array flowNames{"vertical", "horizontal"};
inline constexpr ChoiceField<Flow> flow{"flow", Flow::Vertical, flowNames};

/// Between a grid's cells.
inline constexpr NumberField gap{"gap", 0, 0, 1000};
/// Inside the group's box.
inline constexpr NumberField padding{"padding", 0, 0, 5000};

inline constexpr std::tuple groupFields{layout, flow, gap, padding};

} // namespace field
} // namespace inlay
