#pragma once

#include "core/compose/retarget/setup.h"

namespace inlay {

/// The floating elements as they are on a device's pages, with type of its size.
std::vector<Node> floatingOnDevice(std::span<const Node> floating, const Device& device, Size desktop);

/// The same for one page. A backdrop that covers part of the main page follows the views that lay on it
/// there.
std::vector<Node> floatingOnPage(std::vector<Node> floating, const DeviceSetup& setup, std::size_t page,
                                 Size desktop, Size size);

} // namespace inlay
