#include "ui/features/devices/offers.h"

#include "core/layout/retarget/solver.h"
#include "core/support/errors.h"
#include "ui/canvas/viewport.h"
#include "ui/features/devices/previews.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace inlay::ui {
namespace {

constexpr std::size_t offerCount = 4;
constexpr QSize thumbnailSize{88, 60};
/// A slider that is still moving would only throw the search away.
constexpr std::chrono::milliseconds calm{150};

/// The pages in a row. A view has the same colour in every thumbnail.
QPixmap thumbnailOf(const retarget::Pages& pages, const DevicePlan& plan, double pixelRatio) {
    const double pitch = plan.size.w * 1.1;
    Box all{0, 0, pitch * static_cast<double>(pages.size() - 1) + plan.size.w, plan.size.h};
    for (const retarget::Placement& placement : pages.front())
        all = united(all, placement.box);
    const Viewport port = Viewport::fitting(all.size(), QRectF({}, thumbnailSize).adjusted(1, 1, -1, -1), 1);

    QPixmap pixmap(thumbnailSize * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    Vec2 corner;
    for (const retarget::Page& page : pages) {
        painter.setPen(withAlpha(themeColor(role::muted), 0.6));
        painter.setBrush(Qt::white);
        painter.drawRoundedRect(port.toView(Box::of(plan.size).translated(corner)), 2, 2);
        for (const retarget::Placement& placement : page) {
            const QColor color = QColor::fromHsl((225 + 37 * placement.view) % 360, 105, 178);
            painter.fillRect(port.toView(placement.box.translated(corner)), color);
        }
        corner.x += pitch;
    }
    return pixmap;
}

} // namespace

OfferStrip::OfferStrip(Previews& previews) : previews_(previews), status_(makeLabel({}, "muted")) {
    const Control kind = choiceControl({[this] { return plain_ ? 1 : 0; },
                                        [this](const int& index) {
                                            plain_ = index == 1;
                                            present();
                                        },
                                        [] {}},
                                       {{tr("Alternatives")}, {tr("Baselines")}});
    kind.refresh();
    kind.widget->setFixedWidth(190);
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (std::size_t place = 0; place < offerCount; ++place) {
        QToolButton* button = thumbnails_.emplace_back(new QToolButton);
        button->setCheckable(true);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize(thumbnailSize);
        button->setFocusPolicy(Qt::TabFocus);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setFixedHeight(thumbnailSize.height() + 40);
        connect(button, &QToolButton::clicked, this, [this, place] { adopt(*offerAt(place)); });
        row->addWidget(button, 1);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 8, 10, 6);
    auto* header = new QHBoxLayout;
    header->addWidget(kind.widget);
    header->addWidget(status_, 1);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column->addLayout(header);
    column->addLayout(row);
    present();

    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &OfferStrip::search);
    connect(&previews, &Previews::frameChanged, this, [this] { soon_.start(calm); });
    connect(&previews, &Previews::changed, this, [this] {
        searches_.cancel();
        soon_.start(calm);
        // What was found for another device, or in another document, must not be adopted.
        if (plan_ && (!previews_.open() || plan_->device != previews_.active().id())) {
            offers_.clear();
            plan_.reset();
        }
        present();
    });
}

std::vector<OfferStrip::Offer> OfferStrip::offersFor(DevicePlan plan, const std::stop_token& stop) {
    std::vector<Offer> offers;
    if (plan.pages.empty())
        return offers;
    const retarget::CostModel model(plan.problem);
    for (const retarget::Pages& pages : retarget::alternatives(plan.problem, offerCount, stop)) {
        const bool first = offers.empty();
        offers.push_back({first ? tr("Auto") : tr("Option %1").arg(offers.size() + 1), RetargetMethod::Adapt,
                          !first, pages, model.of(pages).total()});
    }
    throwIfStopped(stop);
    for (const auto& [method, title] : {std::pair(RetargetMethod::Scale, tr("Scale")),
                                        {RetargetMethod::Stretch, tr("Stretch")},
                                        {RetargetMethod::Stack, tr("Stack")},
                                        {RetargetMethod::Scroll, tr("Scroll")}}) {
        plan.method = method;
        const retarget::Pages pages = layOutPages(plan, {}, stop);
        offers.push_back({title, method, false, pages, model.of(pages).total()});
    }
    return offers;
}

void OfferStrip::search() {
    const FramePtr frame = previews_.frameOf(previews_.active().id());
    if (!frame || !previews_.settled())
        return;
    searches_.cancel();
    searches_.run([plan = frame->plan](const std::stop_token& stop) { return offersFor(*plan, stop); },
                  [this, plan = frame->plan](std::vector<Offer> offers) {
                      plan_ = plan;
                      offers_ = std::move(offers);
                      present();
                  },
                  previews_.session().noticer());
}

const OfferStrip::Offer* OfferStrip::offerAt(std::size_t place) const {
    for (const Offer& offer : offers_) {
        if ((offer.method != RetargetMethod::Adapt) == plain_ && place-- == 0)
            return &offer;
    }
    return nullptr;
}

void OfferStrip::adopt(const Offer& offer) {
    if (offer.pins)
        previews_.pin(tr("Choose alternative"), *plan_, offer.pages);
    else
        previews_.useMethod(plan_->device, offer.method);
    previews_.session().endGesture();
    present();
}

bool OfferStrip::isAdopted(const Offer& offer) const {
    const Device device = previews_.active();
    if (device.get(field::retargetMethod) != offer.method)
        return false;
    Device adopted = device;
    if (offer.method == RetargetMethod::Adapt)
        adopted.setArrangedPages(offer.pins ? plan_->arranged(offer.pages) : std::vector<ArrangedPage>());
    return adopted == device;
}

void OfferStrip::present() {
    status_->setText(plan_ ? tr("for %1").arg(previews_.active().label()) : tr("Looking for layouts…"));
    for (std::size_t place = 0; place < offerCount; ++place) {
        QToolButton& button = *thumbnails_[place];
        const Offer* offer = offerAt(place);
        button.setEnabled(offer != nullptr);
        button.setChecked(offer && isAdopted(*offer));
        button.setAccessibleName(offer ? offer->title : QString());
        button.setIcon(offer ? thumbnailOf(offer->pages, *plan_, devicePixelRatioF()) : QIcon());
        button.setText(offer ? tr("%1\ncost %2").arg(offer->title).arg(offer->cost, 0, 'f', 2) : QString());
    }
}

} // namespace inlay::ui
