#pragma once

#include "core/compose/retarget/device_plan.h"
#include "ui/worker/background.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QToolButton;

namespace inlay::ui {

class Previews;

/// Thumbnails of other layouts for the active device, each with its cost: the solver's alternatives, or the
/// plain methods. A click adopts one.
class OfferStrip : public QWidget {
public:
    explicit OfferStrip(Previews& previews);

private:
    struct Offer {
        QString title;
        RetargetMethod method;
        bool pins; ///< it is adopted as an arrangement, and not by its method
        retarget::Pages pages;
        double cost;
    };

    static std::vector<Offer> offersFor(DevicePlan plan, const std::stop_token& stop);
    void search();
    void present();
    /// Among those of the kind that is shown. Null if there are fewer.
    const Offer* offerAt(std::size_t place) const;
    void adopt(const Offer& offer);
    bool isAdopted(const Offer& offer) const;

    Previews& previews_;
    QLabel* status_;
    bool plain_ = false;
    std::shared_ptr<const DevicePlan> plan_; ///< that the offers are for
    std::vector<Offer> offers_;
    std::vector<QToolButton*> thumbnails_;
    QTimer soon_;
    Background searches_;
};

} // namespace inlay::ui
