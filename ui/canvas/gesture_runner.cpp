#include "ui/canvas/gesture_runner.h"

#include "ui/session/session.h"

namespace inlay::ui {

void GestureRunner::press(const Pointer& pointer, const std::function<std::unique_ptr<Gesture>()>& begin) {
    // Or else aborting would take back the typing or nudging before it.
    session_.endGesture();
    pressedAt_ = pointer.position;
    dragged_ = false;
    gesture_ = begin();
}

void GestureRunner::move(const Pointer& pointer) {
    constexpr double dragThreshold = 4;
    dragged_ = dragged_ || (pointer.position - pressedAt_).manhattanLength() >= dragThreshold;
    if (dragged_)
        gesture_->drag(pointer);
}

void GestureRunner::release(const Pointer& pointer) {
    const std::unique_ptr<Gesture> gesture = std::move(gesture_);
    dragged_ ? gesture->drop(pointer) : gesture->click(pointer);
    session_.endGesture();
}

void GestureRunner::abort() {
    gesture_.reset();
    session_.abortGesture();
}

void GestureRunner::paint(QPainter& painter) const {
    if (gesture_ && dragged_)
        gesture_->paint(painter);
}

} // namespace inlay::ui
