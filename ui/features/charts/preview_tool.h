#pragma once

#include "ui/canvas/tool.h"
#include "ui/features/charts/live_page.h"

namespace inlay::ui {

class Canvas;

/// While it is on, the pointer goes to the charts and edits nothing.
class PreviewTool final : public Tool {
public:
    explicit PreviewTool(Canvas& canvas);

    bool isOn() const { return on_; }
    void setOn(bool on);

    void paint(QPainter& painter) const override;
    std::optional<QCursor> hover(const Pointer& pointer) override;
    void leave() override { live_->leave(); }
    std::unique_ptr<Gesture> press(const Pointer& pointer) override;
    bool doubleClick(const Pointer& pointer) override;
    bool showMenu(const Pointer& /*pointer*/, bool /*byMouse*/) override { return on_; }

private:
    void showSession();

    Canvas& canvas_;
    LivePage* live_; ///< the canvas's child
    QPointF pointer_;
    bool on_ = false;
};

} // namespace inlay::ui
