#pragma once

#include "core/layout/content/problem.h"

namespace inlay::content {

/// Gives each element of a heap a cell and a home of its own, around the heap's centre and in the order that
/// they lay in. Contacts would need hundreds of steps to part so many.
void spreadHeaps(Problem& problem);

} // namespace inlay::content
