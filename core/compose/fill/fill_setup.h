#pragma once

#include "core/compose/content/rough_page.h"

namespace inlay {

/// The rough page, with its pins, locks and held sizes, and brought into its area if it was made for a larger
/// one. Throws Cancelled.
RoughPage setUpFill(const Node& group, Size size, const Members& members, std::span<const Contents> contents,
                    const Context& context);

} // namespace inlay
