#include "ui/canvas/marks.h"
#include "ui/features/arrange/tools/tools.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

class EmptyCellOverlay : public Tool {
public:
    explicit EmptyCellOverlay(Canvas& canvas) : canvas_(canvas) {}

    void paint(QPainter& painter) const override {
        const Session& session = canvas_.session();
        const Node& root = session.document().root;
        forEachNode(root, [&](const Node& node) {
            const Region* region =
                isEmptyCell(node) && !hasDissolved(session, node) ? session.region(node.id) : nullptr;
            if (!region)
                return;
            const QRectF cell = canvas_.viewport().toView(bounds(region->pose));
            if (&node == &root)
                paintInvitation(painter, cell);
            else
                paintCell(painter, cell.adjusted(3, 3, -3, -3));
        });
    }

private:
    static void paintIcon(QPainter& painter, QPointF centre, int side) {
        QRect rect(0, 0, side, side);
        rect.moveCenter(centre.toPoint());
        icon("drop", quietMarkColor).paint(&painter, rect);
    }

    static void paintCell(QPainter& painter, const QRectF& cell) {
        constexpr int iconSide = 24;
        painter.setPen(QPen(withAlpha(quietMarkColor, 0.6), 1, Qt::DashLine));
        painter.setBrush(withAlpha(quietMarkColor, 0.06));
        painter.drawRoundedRect(cell, 6, 6);
        if (std::min(cell.width(), cell.height()) > 2 * iconSide)
            paintIcon(painter, cell.center(), iconSide);
    }

    static void paintInvitation(QPainter& painter, const QRectF& page) {
        const QRectF line(page.left(), page.center().y(), page.width(), 24);
        paintIcon(painter, page.center() - QPointF(0, 36), 44);
        QFont font = painter.font();
        font.setPixelSize(13);
        painter.setFont(font);
        painter.setPen(quietMarkColor.darker(115));
        painter.drawText(line.translated(0, 26), Qt::AlignCenter,
                         Canvas::tr("or add text and placeholders from the toolbar"));
        font.setPixelSize(17);
        font.setWeight(QFont::DemiBold);
        painter.setFont(font);
        painter.drawText(line, Qt::AlignCenter, Canvas::tr("Drop pictures, charts or a folder here"));
    }

    Canvas& canvas_;
};

} // namespace

std::unique_ptr<Tool> makeEmptyCellOverlay(Editor& editor) {
    return std::make_unique<EmptyCellOverlay>(editor.canvas);
}

} // namespace inlay::ui
