#pragma once

#include <cstddef>
#include <functional>

namespace inlay {

/// Calls `work(0)` to `work(count - 1)` on all cores, and rethrows the exception of the lowest index.
/// For slow, independent jobs such as decoding files. Nested calls share the cores.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace inlay
