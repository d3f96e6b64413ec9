#include "core/platform/thread_priority.h"

#include <sys/resource.h>
#include <unistd.h>

namespace inlay {

// On Linux QThread's priorities have no effect, save the idle one, which would starve beside other programs.
void lowerThreadPriority() {
    constexpr int niceness = 8;
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, getpid()) + niceness);
}

} // namespace inlay
