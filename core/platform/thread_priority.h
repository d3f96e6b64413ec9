#pragma once

namespace inlay {

/// Has the calling thread, and the threads and programs that it starts, give way to the rest of the process.
void lowerThreadPriority();

} // namespace inlay
