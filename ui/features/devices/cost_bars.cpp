#include "ui/features/devices/cost_bars.h"

#include "ui/features/devices/previews.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

constexpr int barPitch = 19;
constexpr int barCount = 8;

} // namespace

CostBars::CostBars(const Previews& previews) : previews_(previews) {
    setFixedHeight(barPitch * barCount);
    connect(&previews, &Previews::frameChanged, this, qOverload<>(&QWidget::update));
    connect(&previews, &Previews::changed, this, qOverload<>(&QWidget::update));
}

void CostBars::paintEvent(QPaintEvent* /*event*/) {
    constexpr double captionWidth = 82;
    constexpr double numberWidth = 40;
    const FramePtr frame = previews_.frameOf(previews_.active().id());
    const retarget::Costs costs = frame ? frame->plan->costs : retarget::Costs();
    const std::array<std::pair<QString, double>, barCount> parts{{{tr("Total cost"), costs.total()},
                                                                  {tr("Space"), costs.space},
                                                                  {tr("Relative size"), costs.size},
                                                                  {tr("Aspect ratio"), costs.aspect},
                                                                  {tr("Topology"), costs.topology},
                                                                  {tr("Order"), costs.order},
                                                                  {tr("Grouping"), costs.grouping},
                                                                  {tr("Legibility"), costs.legibility}}};

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF row(0, 0, width(), barPitch);
    for (const auto& [caption, signedCost] : parts) {
        const double cost = std::max(signedCost, 0.0);
        const bool isTotal = row.top() == 0;
        painter.setPen(themeColor(isTotal ? role::text : role::muted));
        painter.drawText(row, Qt::AlignVCenter, caption);
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, QString::number(cost, 'f', 2));
        QRectF bar(captionWidth, row.center().y() - 2.5, row.width() - captionWidth - numberWidth, 5);
        painter.setPen(Qt::NoPen);
        painter.setBrush(themeColor(role::field));
        painter.drawRoundedRect(bar, 2.5, 2.5);
        bar.setWidth(bar.width() * cost / std::max(costs.total(), 1.0));
        painter.setBrush(withAlpha(themeColor(role::accent), isTotal ? 1 : 0.6));
        painter.drawRoundedRect(bar, 2.5, 2.5);
        row.translate(0, barPitch);
    }
}

} // namespace inlay::ui
