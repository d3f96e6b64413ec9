#include "ui/features/devices/card.h"

#include "ui/features/devices/previews.h"
#include "ui/features/devices/screen.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/labels.h"

#include <QGridLayout>
#include <QToolButton>

namespace inlay::ui {
namespace {

constexpr QSize leastHeader{140, 38};

} // namespace

DeviceCard::DeviceCard(Previews& previews, const QString& id, QWidget* parent)
    : QWidget(parent), screen_(new DeviceScreen(previews, id)), name_(makeLabel({}, "heading")),
      size_(makeLabel({}, "muted")), problems_(makeIconButton("warning", tr("Problems on this device"))),
      turn_(makeIconButton("device-landscape", tr("Turn device"))) {
    QToolButton* remove = makeIconButton("device-remove", tr("Remove device"));
    auto* header = new QWidget;
    header->setFixedHeight(leastHeader.height());
    auto* grid = new QGridLayout(header);
    grid->setContentsMargins(4, 0, 8, 4);
    grid->setSpacing(0);
    for (QLabel* label : {name_, size_})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    name_->setForegroundRole(role::text);
    grid->addWidget(name_, 0, 0);
    grid->addWidget(size_, 1, 0);
    grid->setColumnStretch(0, 1);
    for (QToolButton* button : {problems_, turn_, remove})
        grid->addWidget(button, 0, grid->columnCount(), 2, 1);
    problems_->hide();

    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(header);
    column->addWidget(screen_, 1, Qt::AlignLeft | Qt::AlignTop);

    connect(turn_, &QToolButton::clicked, this, [&previews, id] { previews.turn(id); });
    connect(remove, &QToolButton::clicked, this, [&previews, id] { previews.remove(id); });
    connect(problems_, &QToolButton::clicked, this,
            [this, &previews] { previews.session().select(troubled_); });
    connect(&previews, &Previews::frameChanged, this, &DeviceCard::showProblems);
}

void DeviceCard::describe(const Device& device) {
    const Size size = device.size();
    name_->setText(device.label());
    size_->setText(tr("%1 × %2").arg(size.w).arg(size.h));
    turn_->setIcon(icon(size.w < size.h ? "device-landscape" : "device-portrait"));
    screen_->setAccessibleName(tr("Preview of %1").arg(device.label()));
}

QSize DeviceCard::sizeAt(double zoom) const {
    const QSize screen = (toQt(screen_->shownBox()).size() * zoom).toSize().grownBy(DeviceScreen::margins());
    return {std::max(screen.width(), leastHeader.width()), screen.height() + leastHeader.height()};
}

void DeviceCard::showProblems() {
    const FramePtr frame = screen_->previews().frameOf(screen_->id());
    if (!frame || !frame->settled)
        return;
    QStringList messages;
    troubled_.clear();
    for (const Problem& problem : frame->scene.problems) {
        if (problem.isFault()) {
            messages << problem.message;
            troubled_ << problem.nodeId;
        }
    }
    problems_->setToolTip(plainTooltip(messages.join('\n')));
    problems_->setAccessibleDescription(messages.join('\n'));
    problems_->setVisible(!messages.isEmpty());
}

} // namespace inlay::ui
