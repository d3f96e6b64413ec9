#pragma once

#include "core/compose/pack/order.h"
#include "ui/session/session.h"
#include "ui/worker/background.h"

#include <QWidget>

class QPushButton;

namespace inlay::ui {

/// The other orders that a plate's pins may mean, each as a thumbnail that chooses it.
class RunnersUp : public QWidget {
public:
    RunnersUp(Session& session, QString groupId);

    /// Follows the latest frame. Thumbnails are laid out in the background once the plate has settled.
    void refresh();

private:
    void offer(const std::vector<packing::Order>& orders);
    void drawThumbnails();

    Session& session_;
    QString groupId_;
    std::vector<packing::Order> orders_;
    std::vector<QPushButton*> buttons_;
    QString drawnInputs_;
    Background painter_;
};

} // namespace inlay::ui
