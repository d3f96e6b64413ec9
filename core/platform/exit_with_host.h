#pragma once

#include <poll.h>
#include <unistd.h>

#include <cstdlib>
#include <thread>

namespace inlay {

/// For the helper's side of a HelperProcess. A script may never return, so a thread of its own watches for
/// the host to hang up. PR_SET_PDEATHSIG would not do: it fires when the thread that started this process
/// ends.
inline void exitWithHost() {
    std::thread([] {
        pollfd input{STDIN_FILENO, POLLRDHUP, 0};
        while (poll(&input, 1, -1) <= 0) {
        }
        std::_Exit(EXIT_SUCCESS);
    }).detach();
}

} // namespace inlay
