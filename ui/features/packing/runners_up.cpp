#include "ui/features/packing/runners_up.h"

#include "core/scene/paint.h"
#include "ui/features/packing/plates.h"
#include "ui/session/group_page.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace inlay::ui {
namespace {

constexpr Size thumbnailRoom{96, 72};

/// The group alone on a page, in that order.
Document previewOf(const Document& document, const Node& group, Size size, const packing::Order& order) {
    Document preview = pageOfGroup(document, group, size);
    packing::writeOrder(preview.root, order);
    return preview;
}

} // namespace

RunnersUp::RunnersUp(Session& session, QString groupId) : session_(session), groupId_(std::move(groupId)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
}

void RunnersUp::refresh() {
    const std::vector<packing::Order> orders = summaryOf(session_, groupId_).runnersUp;
    if (orders != orders_)
        offer(orders);
    setVisible(!orders_.empty());
    // A result has no inputs while it is being solved or dragged.
    const QString inputs = session_.frame()->results.value(groupId_).inputs;
    if (std::exchange(drawnInputs_, inputs) == inputs)
        return;
    painter_.cancel();
    if (!inputs.isEmpty())
        drawThumbnails();
}

void RunnersUp::offer(const std::vector<packing::Order>& orders) {
    painter_.cancel();
    drawnInputs_.clear();
    for (QPushButton* button : std::exchange(buttons_, {}))
        delete button;
    orders_ = orders;
    for (const packing::Order& order : orders) {
        const QString question = tr("or %1?").arg(packing::inWords(order));
        auto* button = new QPushButton;
        button->setAccessibleName(question);
        button->setFixedHeight(qRound(thumbnailRoom.h) + 12);
        QLabel* thumbnail = makeLabel({});
        thumbnail->setFixedSize(qRound(thumbnailRoom.w), qRound(thumbnailRoom.h));
        thumbnail->setAlignment(Qt::AlignCenter);
        QLabel* words = makeLabel(question);
        words->setWordWrap(true);
        auto* row = new QHBoxLayout(button);
        row->setContentsMargins(6, 6, 6, 6);
        row->addWidget(thumbnail);
        row->addWidget(words, 1);
        connect(button, &QPushButton::clicked, this, [this, order] {
            session_.editNodes(tr("Choose order"), {groupId_},
                               [&order](Node& group) { packing::writeOrder(group, order); });
        });
        layout()->addWidget(button);
        buttons_.push_back(button);
    }
}

void RunnersUp::drawThumbnails() {
    const Node* group = session_.node(groupId_);
    const Size size = session_.frame()->results.value(groupId_).size;
    if (!group || size.empty())
        return;
    const double ratio = devicePixelRatioF();
    const double scale = fitted(size, Box::of(thumbnailRoom)).w / size.w * ratio;
    for (std::size_t i = 0; i < orders_.size(); ++i) {
        painter_.run(
            [preview = previewOf(session_.document(), *group, size, orders_[i]), media = session_.media(),
             scale](const std::stop_token& stop) {
                return renderPage(compose(preview, *media, {.stop = stop}).scene.pages.front(), scale);
            },
            [thumbnail = buttons_[i]->findChild<QLabel*>(), ratio](QImage image) {
                image.setDevicePixelRatio(ratio);
                thumbnail->setPixmap(QPixmap::fromImage(std::move(image)));
            },
            session_.noticer());
    }
}

} // namespace inlay::ui
