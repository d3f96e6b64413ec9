#pragma once

#include "core/scene/scene.h"

#include <span>
#include <stop_token>

namespace inlay {

/// What runs the layouts' charts in a browser: the PageData of resources/html/globals.d.ts, safe inside a
/// script element. Empty if there are no charts. Throws InputError or Cancelled.
QByteArray chartDataOf(std::span<const Scene* const> layouts, const std::stop_token& stop);

} // namespace inlay
