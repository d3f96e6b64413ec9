#include "ui/charts/preview_tool.h"

#include "ui/canvas/canvas.h"
#include "ui/charts/tooltip.h"
#include "ui/session/session.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

class ChartGesture final : public Gesture {
public:
    explicit ChartGesture(LivePages& live) : live_(live) {}

    void drag(const Pointer& pointer) override { send(LivePages::Input::Move, pointer); }
    void drop(const Pointer& pointer) override { send(LivePages::Input::Release, pointer); }
    void click(const Pointer& pointer) override { send(LivePages::Input::Click, pointer); }

    void send(LivePages::Input type, const Pointer& pointer) {
        live_.send(type, 0, pointer.onPage, pointer.modifiers);
    }

private:
    LivePages& live_;
};

void paintPreviewBanner(QPainter& painter, const QRectF& area) {
    constexpr double height = 24;
    const QFontMetricsF metrics(painter.font());
    const QString text =
        metrics.elidedText(Canvas::tr("Preview: hover, click or drag in a chart. F5 returns to editing."),
                           Qt::ElideRight, area.width() - 2 * height);
    QRectF pill(0, 0, metrics.horizontalAdvance(text) + height, height);
    pill.moveCenter({area.center().x(), area.bottom() - height / 2 - 4});
    painter.setPen(Qt::NoPen);
    painter.setBrush(themeColor(role::accent));
    painter.drawRoundedRect(pill, height / 2, height / 2);
    painter.setPen(themeColor(QPalette::HighlightedText));
    painter.drawText(pill, Qt::AlignCenter, text);
}

} // namespace

PreviewTool::PreviewTool(Canvas& canvas) : canvas_(canvas), live_(new LivePages) {
    live_->setParent(&canvas);
    Session& session = canvas.session();
    QObject::connect(live_, &LivePages::pagesChanged, &canvas, [this] {
        canvas_.view().setPage(on_ ? live_->pages().front() : canvas_.session().page());
    });
    QObject::connect(live_, &LivePages::tooltipChanged, &canvas, qOverload<>(&QWidget::update));
    QObject::connect(live_, &LivePages::failed, &session, &Session::noticed);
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
    live_->setPages(on_ ? std::vector{canvas_.session().page()} : std::vector<Page>());
}

void PreviewTool::paint(QPainter& painter) const {
    if (!on_)
        return;
    paintPreviewBanner(painter, canvas_.rect());
    paintTooltip(painter, live_->tooltip(), pointer_, canvas_.rect());
}

std::optional<QCursor> PreviewTool::hover(const Pointer& pointer) {
    if (!on_)
        return std::nullopt;
    pointer_ = pointer.position;
    // A drag that Escape ended had no release.
    if (live_->isPressed())
        live_->leave();
    ChartGesture(*live_).send(LivePages::Input::Move, pointer);
    if (!live_->tooltip().empty())
        canvas_.update();
    return Qt::ArrowCursor;
}

std::unique_ptr<Gesture> PreviewTool::press(const Pointer& pointer) {
    if (!on_)
        return nullptr;
    auto gesture = std::make_unique<ChartGesture>(*live_);
    gesture->send(LivePages::Input::Press, pointer);
    return gesture;
}

bool PreviewTool::doubleClick(const Pointer& pointer) {
    if (on_)
        ChartGesture(*live_).send(LivePages::Input::DoubleClick, pointer);
    return on_;
}

} // namespace inlay::ui
