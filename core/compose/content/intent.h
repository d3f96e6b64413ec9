#pragma once

#include "core/compose/content/members.h"
#include "core/compose/content/setup.h"

namespace inlay {

/// Tells a layout that keeps its elements' sizes what the designer meant to keep: edges in line, units
/// together, rows evenly spaced, and the header and the footer at their ends. Throws Cancelled.
void keepIntent(ContentSetup& setup, const Node& group, const Members& members,
                std::span<const Contents> contents, const Context& context);

} // namespace inlay
