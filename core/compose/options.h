#pragma once

#include <QString>

#include <functional>
#include <stop_token>

namespace inlay {

struct ComposeOptions {
    std::stop_token stop;
    /// The designer is in mid-drag, so layouts hold their framing still.
    bool dragging = false;
    /// Whether scenes carry hints, which cost time.
    bool hints = false;
    /// Told how many of a group's elements are loaded. It may be called on any thread.
    std::function<void(int done, int total)> progress;
    /// The id of one of the document's devices, to compose its pages instead of the desktop page.
    QString device;
};

} // namespace inlay
