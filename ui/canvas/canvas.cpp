#include "ui/canvas/canvas.h"

#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace inlay::ui {
namespace {

constexpr double roomAroundPage = 40;
constexpr double largestFit = 2;
/// The wheel's angle, in eighths of a degree, that doubles the zoom.
constexpr double wheelPerDoubling = 480;

bool endsMode(const QKeyEvent& key) {
    return key.key() == Qt::Key_Escape || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

} // namespace

Canvas::Canvas(Session& session) : session_(session), gesture_(session) {
    setAccessibleName(tr("Canvas"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 200);
    connect(&view_, &PageView::changed, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::documentChanged, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::frameChanged, this, &Canvas::showFrame);
    connect(&session, &Session::loaded, this, [this] {
        gesture_.forget();
        setMode({});
        fitting_ = true;
    });
}

Canvas::~Canvas() {
    // A gesture lets go of the view as it ends.
    view_.disconnect(this);
}

void Canvas::addTool(std::unique_ptr<Tool> tool) {
    tools_.insert(tools_.begin(), std::move(tool));
}

std::optional<Pose> Canvas::outlineOf(const QString& id) const {
    const Node* node = session_.node(id);
    if (!node)
        return std::nullopt;
    if (!node->isGroup())
        return view_.outlineOf(id);
    const auto cell = cellOf(session_, id);
    if (!hasDissolved(session_, *node))
        return cell ? std::optional(cell->pose) : std::nullopt;
    // Its cell says nothing about where its elements have gone.
    Box all;
    for (const Node& child : node->children)
        all = united(all, bounds(outlineOf(child.id).value_or(Pose{})));
    return all.empty() ? std::nullopt : std::optional(Pose{all});
}

std::optional<Pose> Canvas::frameOf(const QString& id) const {
    const Node* node = session_.node(id);
    return node && !node->isGroup() ? view_.poseOf(id) : outlineOf(id);
}

Box Canvas::frameAround(const QStringList& ids) const {
    Box all;
    for (const QString& id : ids)
        all = united(all, bounds(frameOf(id).value_or(Pose{})));
    return all;
}

void Canvas::setMode(const QString& mode) {
    if (std::exchange(mode_, mode) == mode)
        return;
    Q_EMIT modeChanged();
    hover(std::nullopt);
    update();
}

void Canvas::showFrame() {
    const bool resized = view_.pageSize() != session_.page().size;
    view_.setPage(session_.page());
    if (resized)
        refit();
}

void Canvas::zoomTo(double zoom) {
    moveViewport(viewport_.zoomedTo(zoom, QRectF(rect()).center()));
}

void Canvas::zoomToFit() {
    fitting_ = true;
    refit();
}

void Canvas::zoomOnto(const Box& box) {
    constexpr double closest = 8;
    if (box.empty())
        return;
    Viewport viewport = Viewport::fitting(box.size(), fittingArea(), closest);
    viewport.origin -= toQt(box.origin()) * viewport.zoom;
    moveViewport(viewport);
}

QRectF Canvas::fittingArea() const {
    return QRectF(rect()) - QMarginsF(1, 1, 1, 1) * roomAroundPage;
}

void Canvas::refit() {
    if (!fitting_ || inGesture())
        return;
    moveViewport(Viewport::fitting(view_.pageSize(), fittingArea(), largestFit));
    fitting_ = true;
}

void Canvas::reveal(const QString& id) {
    const auto outline = outlineOf(id);
    if (!outline)
        return;
    const QPointF centre = viewport_.toView(outline->box.centre());
    if (!QRectF(rect()).contains(centre))
        moveViewport({viewport_.zoom, viewport_.origin + QRectF(rect()).center() - centre});
}

void Canvas::moveViewport(const Viewport& viewport) {
    viewport_ = viewport;
    fitting_ = false;
    update();
    Q_EMIT viewportChanged();
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        hover(std::nullopt);
    } else if (event->type() == QEvent::FocusOut) {
        setSpaceHeld(false);
    } else if (event->type() == QEvent::ShortcutOverride &&
               (inGesture() || (!mode_.isEmpty() && endsMode(static_cast<QKeyEvent&>(*event))))) {
        // No command may change the document under a drag, or take the key that ends a mode.
        event->accept();
        return true;
    } else if (event->type() == QEvent::NativeGesture) {
        const auto& pinch = static_cast<const QNativeGestureEvent&>(*event);
        if (pinch.gestureType() == Qt::ZoomNativeGesture)
            moveViewport(viewport_.zoomedTo(viewport_.zoom * (1 + pinch.value()), pinch.position()));
    }
    return QWidget::event(event);
}

bool Canvas::focusNextPrevChild(bool next) {
    // With a selection, Tab goes from element to element.
    const QStringList ids =
        hasFocus() && !session_.selection().isEmpty() ? pickable(session_) : QStringList();
    if (ids.isEmpty())
        return QWidget::focusNextPrevChild(next);
    const qsizetype place = ids.indexOf(session_.selection().back());
    const QString id =
        ids[(std::max<qsizetype>(place, next ? -1 : 0) + (next ? 1 : ids.size() - 1)) % ids.size()];
    session_.select({id});
    reveal(id);
    return true;
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    // The sheet covers the rest.
    const QRect sheet = viewport_.toView(Box::of(view_.pageSize())).toRect() & rect();
    for (const QRect& part : QRegion(rect()) - sheet)
        painter.fillRect(part, themeColor(role::desk));
    view_.paint(painter, viewport_, rect());
    painter.setRenderHint(QPainter::Antialiasing);
    std::for_each(tools_.rbegin(), tools_.rend(), [&painter](const auto& tool) {
        painter.save();
        tool->paint(painter);
        painter.restore();
    });
    gesture_.paint(painter);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    refit();
}

Pointer Canvas::pointerOf(const QMouseEvent& event) const {
    return {event.position(), viewport_.toPage(event.position()), event.modifiers()};
}

void Canvas::hover(const std::optional<Pointer>& pointer) {
    std::optional<QCursor> cursor;
    if (spaceHeld_)
        cursor = Qt::OpenHandCursor;
    for (const auto& tool : tools_) {
        if (pointer && !cursor && (cursor = tool->hover(*pointer)))
            continue;
        tool->leave();
    }
    setCursor(cursor.value_or(Qt::ArrowCursor));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (inGesture() || panGrip_)
        return;
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && spaceHeld_)) {
        panGrip_ = viewport_.origin - event->position();
        setCursor(Qt::ClosedHandCursor);
        return;
    }
    if (event->button() != Qt::LeftButton)
        return;
    const Pointer pointer = pointerOf(*event);
    gesture_.press(pointer, [&]() -> std::unique_ptr<Gesture> {
        for (const auto& tool : tools_) {
            if (auto gesture = tool->press(pointer))
                return gesture;
        }
        return nullptr;
    });
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (panGrip_) {
        moveViewport({viewport_.zoom, *panGrip_ + event->position()});
    } else if (!inGesture()) {
        hover(pointerOf(*event));
    } else {
        gesture_.move(pointerOf(*event));
        update();
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    panGrip_.reset();
    if (inGesture() && event->button() != Qt::LeftButton)
        return;
    const Pointer pointer = pointerOf(*event);
    if (inGesture()) {
        gesture_.release(pointer);
        refit();
    }
    hover(pointer);
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const auto takes = [pointer = pointerOf(*event)](const auto& tool) { return tool->doubleClick(pointer); };
    if (event->button() != Qt::LeftButton || std::ranges::none_of(tools_, takes))
        mousePressEvent(event);
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    const Pointer pointer{event->pos(), viewport_.toPage(event->pos()), event->modifiers()};
    for (const auto& tool : tools_) {
        if (inGesture() || tool->showMenu(pointer, event->reason() == QContextMenuEvent::Mouse))
            return;
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    if (event->modifiers() & Qt::ControlModifier) {
        const double factor = std::exp2(event->angleDelta().y() / wheelPerDoubling);
        moveViewport(viewport_.zoomedTo(viewport_.zoom * factor, event->position()));
        return;
    }
    const QPoint by = event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta();
    const bool sideways = (event->modifiers() & Qt::ShiftModifier) && by.x() == 0;
    moveViewport({viewport_.zoom, viewport_.origin + (sideways ? by.transposed() : by)});
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space) {
        setSpaceHeld(true);
    } else if (event->key() == Qt::Key_Escape && inGesture()) {
        gesture_.abort();
        update();
    } else if (!mode_.isEmpty() && !inGesture() && endsMode(*event)) {
        setMode({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        setSpaceHeld(false);
    else
        QWidget::keyReleaseEvent(event);
}

void Canvas::setSpaceHeld(bool held) {
    if (std::exchange(spaceHeld_, held) != held && !panGrip_)
        hover(std::nullopt);
}

} // namespace inlay::ui
