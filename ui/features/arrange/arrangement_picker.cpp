#include "ui/features/arrange/arrangement_picker.h"

#include <QGridLayout>
#include <QToolButton>

namespace inlay::ui {
namespace {

constexpr int thumbnailSide = 66;
constexpr int thumbnailColumns = 3;
constexpr int mostThumbnails = 6;

} // namespace

ArrangementPicker::ArrangementPicker(Session& session, QString groupId)
    : arrangements_(Arrangements::of(session)), groupId_(std::move(groupId)) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    for (int k = 0; k < mostThumbnails; ++k) {
        auto* button = new QToolButton;
        button->setObjectName("thumbnail");
        button->setCheckable(true);
        button->setIconSize({thumbnailSide, thumbnailSide});
        button->setAccessibleName(k == 0 ? tr("Your arrangement") : tr("Arrangement %1").arg(k));
        button->setToolTip(button->accessibleName());
        // The rows below must not jump while offers come and go.
        QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        policy.setRetainSizeWhenHidden(true);
        button->setSizePolicy(policy);
        connect(button, &QToolButton::clicked, this, [this, k] {
            arrangements_.choose(k);
            showOffers();
        });
        grid->addWidget(button, k / thumbnailColumns, k % thumbnailColumns);
        buttons_.push_back(button);
    }
    connect(&arrangements_, &Arrangements::changed, this, &ArrangementPicker::showOffers);
}

void ArrangementPicker::refresh() {
    arrangements_.follow(groupId_, qRound(thumbnailSide * devicePixelRatioF()));
    showOffers();
}

void ArrangementPicker::showOffers() {
    const std::vector<Arrangements::Offer>& offers = arrangements_.offers();
    const int chosen = arrangements_.chosen();
    for (int k = 0; k < std::ssize(buttons_); ++k) {
        const bool offered = k < std::ssize(offers);
        buttons_[k]->setVisible(offered);
        buttons_[k]->setEnabled(offered && chosen >= 0);
        buttons_[k]->setChecked(k == chosen);
        buttons_[k]->setIcon(offered ? QPixmap::fromImage(offers[k].picture) : QPixmap());
    }
}

} // namespace inlay::ui
