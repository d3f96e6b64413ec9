#include "ui/features/charts/preview_tool.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/marks.h"
#include "ui/features/charts/tooltip.h"
#include "ui/session/session.h"

#include <QPainter>

namespace inlay::ui {

PreviewTool::PreviewTool(Canvas& canvas) : canvas_(canvas), live_(new LivePage) {
    live_->setParent(&canvas);
    Session& session = canvas.session();
    QObject::connect(live_, &LivePage::pageChanged, &canvas,
                     [this] { canvas_.view().setPage(on_ ? live_->page() : canvas_.session().page()); });
    QObject::connect(live_, &LivePage::tooltipChanged, &canvas, qOverload<>(&QWidget::update));
    QObject::connect(live_, &LivePage::failed, &session, &Session::noticed);
    QObject::connect(&session, &Session::frameChanged, live_, [this] {
        if (on_)
            showSession();
    });
}

void PreviewTool::setOn(bool on) {
    if (std::exchange(on_, on) == on)
        return;
    if (on)
        canvas_.session().select({});
    showSession();
}

void PreviewTool::showSession() {
    live_->setPage(on_ ? canvas_.session().page() : Page());
}

void PreviewTool::paint(QPainter& painter) const {
    if (!on_)
        return;
    paintInstruction(painter, canvas_,
                     Canvas::tr("Preview: hover, click or drag in a chart. F5 returns to editing."));
    paintTooltip(painter, live_->tooltip(), pointer_, canvas_.rect());
}

std::optional<QCursor> PreviewTool::hover(const Pointer& pointer) {
    if (!on_)
        return std::nullopt;
    pointer_ = pointer.position;
    // A drag that Escape ended had no release.
    if (live_->isPressed())
        live_->leave();
    live_->send(LivePage::Input::Move, pointer);
    if (!live_->tooltip().empty())
        canvas_.update();
    return Qt::ArrowCursor;
}

std::unique_ptr<Gesture> PreviewTool::press(const Pointer& pointer) {
    return on_ ? live_->press(pointer) : nullptr;
}

bool PreviewTool::doubleClick(const Pointer& pointer) {
    if (on_)
        live_->send(LivePage::Input::DoubleClick, pointer);
    return on_;
}

} // namespace inlay::ui
