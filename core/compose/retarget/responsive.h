#pragma once

#include "core/compose/composition.h"

namespace inlay {

/// The settled scene of each of the document's devices, from narrow to wide. Throws Cancelled, and
/// InputError if a device cannot be laid out at all.
std::vector<Scene> composeDevices(const Document& document, MediaLibrary& media,
                                  const std::stop_token& stop = {});

} // namespace inlay
