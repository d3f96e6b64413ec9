#include "ui/features/devices/screen.h"

#include "ui/canvas/marks.h"
#include "ui/features/charts/tooltip.h"
#include "ui/features/devices/gestures.h"
#include "ui/features/devices/previews.h"
#include "ui/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QTabBar>

namespace inlay::ui {
namespace {

constexpr int bezel = 5;
constexpr int gripRoom = 12;
constexpr int tabsHeight = 26;
constexpr QColor bezelColor{0x2b, 0x2e, 0x36};

constexpr auto tabStyle = R"(
QTabBar::tab { min-width: 14px; padding: 3px 4px; margin: 0 1px; border-radius: 6px; color: palette(window-text); }
QTabBar::tab:hover { background: palette(mid); }
QTabBar::tab:selected { background: palette(highlight); color: palette(highlighted-text); })";

void paintGrips(QPainter& painter, const QRectF& device) {
    constexpr double half = 12;
    const QPointF right(device.right() + bezel + 5, device.center().y());
    const QPointF bottom(device.center().x(), device.bottom() + bezel + 5);
    painter.setPen(QPen(withAlpha(themeColor(role::muted), 0.6), 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(right - QPointF(0, half), right + QPointF(0, half));
    painter.drawLine(bottom - QPointF(half, 0), bottom + QPointF(half, 0));
}

} // namespace

DeviceScreen::DeviceScreen(Previews& previews, QString id)
    : previews_(previews), id_(std::move(id)), tabs_(new QTabBar(this)), gesture_(previews.session()) {
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    tabs_->setAccessibleName(tr("Pages"));
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setStyleSheet(tabStyle);
    connect(tabs_, &QTabBar::currentChanged, this, qOverload<>(&QWidget::update));
    connect(&view_, &PageView::changed, this, qOverload<>(&QWidget::update));
    connect(&live_, &LivePage::tooltipChanged, this, qOverload<>(&QWidget::update));
    connect(&live_, &LivePage::pageChanged, this,
            [this] { view_.setPage(previews_.live() ? live_.page() : strip_.contents()); });
    connect(&live_, &LivePage::failed, &previews.session(), &Session::noticed);
    connect(&previews, &Previews::changed, this, &DeviceScreen::showContents);
    connect(&previews, &Previews::frameChanged, this, [this](const QString& device) {
        if (device == id_)
            showFrame();
    });
    connect(&previews.session(), &Session::selectionChanged, this, &DeviceScreen::revealSelection);
}

void DeviceScreen::showFrame() {
    const FramePtr frame = previews_.frameOf(id_);
    const Size before = shownBox().size();
    strip_.show(*frame);
    showContents();
    const std::vector<Problem>& problems = frame->scene.problems;
    const auto error = std::ranges::find(problems, Problem::Severity::Error, &Problem::severity);
    error_ = strip_.cells().empty() && error != problems.end() ? error->message : QString();
    arrangeTabs();
    if (shownBox().size() != before)
        Q_EMIT shownBoxChanged();
}

void DeviceScreen::showContents() {
    live_.setPage(previews_.live() ? strip_.contents() : Page());
}

void DeviceScreen::setSideBySide(bool sideBySide) {
    sideBySide_ = sideBySide;
    arrangeTabs();
}

Box DeviceScreen::shownBox() const {
    const std::vector<Box> screens = strip_.screens();
    if (screens.empty())
        return Box::of(findDevice(previews_.session().document(), id_).value_or(Device()).size());
    if (sideBySide_)
        return united(screens.front(), screens.back());
    return screens[std::clamp(tabs_->currentIndex(), 0, static_cast<int>(screens.size()) - 1)];
}

QMargins DeviceScreen::margins() {
    return {bezel + 2, bezel + 2, bezel + gripRoom, bezel + gripRoom + tabsHeight};
}

void DeviceScreen::setZoom(double zoom) {
    zoom_ = zoom;
    setFixedSize((toQt(shownBox()).size() * zoom).toSize().grownBy(margins()));
    update();
}

Viewport DeviceScreen::viewport() const {
    return {zoom_, QPointF(margins().left() - std::round(shownBox().x * zoom_), margins().top())};
}

void DeviceScreen::offerNewPage(bool offered) {
    offersNewPage_ = offered;
    arrangeTabs();
}

int DeviceScreen::tabAt(QPointF position) const {
    return tabs_->tabAt(position.toPoint() - tabs_->pos());
}

void DeviceScreen::turnTo(int tab) {
    tabs_->setCurrentIndex(tab);
}

void DeviceScreen::arrangeTabs() {
    const int screens = static_cast<int>(strip_.screens().size());
    const int count = screens + (offersNewPage_ ? 1 : 0);
    while (tabs_->count() > count)
        tabs_->removeTab(tabs_->count() - 1);
    while (tabs_->count() < count)
        tabs_->addTab({});
    for (int tab = 0; tab < count; ++tab)
        tabs_->setTabText(tab, tab < screens ? QString::number(tab + 1) : "+");
    tabs_->setVisible(offersNewPage_ || (screens > 1 && !sideBySide_));
    const int width = std::min(tabs_->sizeHint().width(), this->width());
    tabs_->setGeometry(std::max(0, (this->width() - gripRoom - width) / 2), height() - tabsHeight, width,
                       tabsHeight);
}

void DeviceScreen::resizeEvent(QResizeEvent* /*event*/) {
    arrangeTabs();
}

void DeviceScreen::revealSelection() {
    update();
    const QStringList& selection = previews_.session().selection();
    const auto isSelectedIn = [&](const Box& screen) {
        return std::ranges::any_of(strip_.contents().regions, [&](const Region& region) {
            return selection.contains(region.id) && screen.contains(region.pose.box.centre());
        });
    };
    const std::vector<Box> screens = strip_.screens();
    if (const auto screen = std::ranges::find_if(screens, isSelectedIn);
        screen != screens.end() && !isSelectedIn(shownBox()))
        turnTo(static_cast<int>(screen - screens.begin()));
}

void DeviceScreen::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Viewport port = viewport();
    const QRectF shown = port.toView(shownBox());
    const bool isActive = previews_.devices().size() > 1 && previews_.active().id() == id_;

    QPainterPath glass;
    for (std::size_t page = 0; page < std::max<std::size_t>(strip_.pageCount(), 1); ++page) {
        const QRectF sheet = strip_.plan()
                                 ? QRectF(port.toView(intersected(strip_.pageBox(page), shownBox())).toRect())
                                 : shown;
        if (sheet.isEmpty())
            continue;
        painter.setPen(isActive ? QPen(themeColor(role::accent), 2) : QPen(themeColor(role::line), 1));
        painter.setBrush(bezelColor);
        painter.drawRoundedRect(sheet.adjusted(-bezel, -bezel, bezel, bezel), 2 * bezel + 1, 2 * bezel + 1);
        glass.addRoundedRect(sheet, bezel, bezel);
    }
    painter.fillPath(glass, Qt::white);
    painter.fillPath(glass, strip_.contents().background);
    paintGrips(painter, shown);

    painter.save();
    painter.setClipRect(shown);
    view_.paint(painter, port, shown);
    paintSelection(painter);
    painter.setPen(quietMarkColor);
    painter.drawText(shown.adjusted(8, 8, -8, -8), Qt::AlignCenter | Qt::TextWordWrap, error_);
    painter.restore();
    gesture_.paint(painter);
    paintTooltip(painter, live_.tooltip(), hoveredAt_, rect());
}

void DeviceScreen::paintSelection(QPainter& painter) const {
    const Session& session = previews_.session();
    // A grid has dissolved into its views, and a view's own elements have regions.
    QSet<QString> within;
    for (const QString& id : session.selection())
        within += idsIn(*session.node(id));
    painter.setPen(QPen(markColor, 1.5));
    painter.setBrush(Qt::NoBrush);
    for (const DeviceCell& cell : strip_.cells()) {
        if (within.contains(cell.id))
            painter.drawRect(viewport().toView(cell.box));
    }
    for (const Region& region : strip_.contents().regions) {
        const DeviceCell* cell =
            session.selection().contains(region.id) ? strip_.cellAt(region.pose.box.centre()) : nullptr;
        if (cell && !within.contains(cell->id))
            painter.drawPolygon(viewport().toView(region.pose));
    }
}

Pointer DeviceScreen::pointerOf(const QMouseEvent& event) const {
    return {event.position(), viewport().toPage(event.position()), event.modifiers()};
}

void DeviceScreen::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    previews_.setActive(id_);
    const Pointer pointer = pointerOf(*event);
    gesture_.press(pointer, [&] { return gestureAt(*this, pointer); });
}

void DeviceScreen::mouseMoveEvent(QMouseEvent* event) {
    hoveredAt_ = event->position();
    if (!gesture_.active()) {
        setCursor(cursorAt(*this, pointerOf(*event)));
        if (previews_.live() && shownBox().contains(pointerOf(*event).onPage))
            live_.send(LivePage::Input::Move, pointerOf(*event));
        if (!live_.tooltip().empty())
            update();
        return;
    }
    gesture_.move(pointerOf(*event));
    update();
}

void DeviceScreen::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !gesture_.active())
        return;
    gesture_.release(pointerOf(*event));
    finishGesture();
}

void DeviceScreen::finishGesture() {
    offerNewPage(false);
    unsetCursor();
    // The board has held still until now.
    Q_EMIT shownBoxChanged();
}

void DeviceScreen::mouseDoubleClickEvent(QMouseEvent* event) {
    if (previews_.live())
        live_.send(LivePage::Input::DoubleClick, pointerOf(*event));
    else
        mousePressEvent(event);
}

void DeviceScreen::leaveEvent(QEvent* /*event*/) {
    if (previews_.live())
        live_.leave();
}

bool DeviceScreen::event(QEvent* event) {
    // No shortcut acts in mid-drag.
    if (event->type() != QEvent::ShortcutOverride || !gesture_.active())
        return QWidget::event(event);
    event->accept();
    return true;
}

void DeviceScreen::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && gesture_.active()) {
        gesture_.abort();
        leaveEvent(event);
        finishGesture();
    } else if (event->key() == Qt::Key_PageUp || event->key() == Qt::Key_PageDown) {
        turnTo(tabs_->currentIndex() + (event->key() == Qt::Key_PageUp ? -1 : 1));
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace inlay::ui
