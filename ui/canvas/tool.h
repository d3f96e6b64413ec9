#pragma once

#include "core/geometry/box.h"

#include <QCursor>

#include <memory>
#include <optional>

class QPainter;

namespace inlay::ui {

struct Pointer {
    QPointF position; ///< in the canvas
    Vec2 onPage;
    Qt::KeyboardModifiers modifiers;
};

/// What happens from a press of the button to its release.
class Gesture {
public:
    virtual ~Gesture() = default;

    /// Called once the pointer has gone far enough to mean a drag. Edits that share a merge key are one step.
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void drop(const Pointer& /*pointer*/) {}
    /// The release, if there was no drag. After Escape neither comes, and the gesture's edits are taken back.
    virtual void click(const Pointer& /*pointer*/) {}
    virtual void paint(QPainter& /*painter*/) const {}
};

/// Something on top of the page that paints, or takes the pointer, or both. An overlay only paints.
class Tool {
public:
    virtual ~Tool() = default;

    /// In the canvas's coordinates.
    virtual void paint(QPainter& /*painter*/) const {}
    /// The cursor, if a press here would be this tool's. Tools underneath are then not asked.
    virtual std::optional<QCursor> hover(const Pointer& /*pointer*/) { return std::nullopt; }
    /// The pointer is another tool's, or has left.
    virtual void leave() {}
    /// Null leaves the press to the tools underneath.
    virtual std::unique_ptr<Gesture> press(const Pointer& /*pointer*/) { return nullptr; }
    virtual bool doubleClick(const Pointer& /*pointer*/) { return false; }
    /// A context menu is asked for, `byMouse` or by its key.
    virtual bool showMenu(const Pointer& /*pointer*/, bool /*byMouse*/) { return false; }
};

} // namespace inlay::ui
