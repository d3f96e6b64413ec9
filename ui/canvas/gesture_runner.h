#pragma once

#include "ui/canvas/tool.h"

#include <functional>

namespace inlay::ui {

class Session;

/// Takes one gesture at a time from its press to its release, and makes its edits one step to undo.
class GestureRunner {
public:
    explicit GestureRunner(Session& session) : session_(session) {}

    bool active() const { return gesture_ != nullptr; }

    /// `begin` gives the gesture, or null.
    void press(const Pointer& pointer, const std::function<std::unique_ptr<Gesture>()>& begin);
    /// Only while it is active, like the next two.
    void move(const Pointer& pointer);
    void release(const Pointer& pointer);
    /// Ends the gesture, and takes back its edits.
    void abort();
    /// Ends the gesture without a word to it or the session.
    void forget() { gesture_.reset(); }

    void paint(QPainter& painter) const;

private:
    Session& session_;
    std::unique_ptr<Gesture> gesture_;
    QPointF pressedAt_;
    bool dragged_ = false;
};

} // namespace inlay::ui
