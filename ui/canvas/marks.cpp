#include "ui/canvas/marks.h"

#include "ui/canvas/canvas.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

Box partOf(Size cell, CellPart part) {
    switch (part) {
    case CellPart::Left:
        return {0, 0, cell.w / 2, cell.h};
    case CellPart::Right:
        return {cell.w / 2, 0, cell.w / 2, cell.h};
    case CellPart::Top:
        return {0, 0, cell.w, cell.h / 2};
    case CellPart::Bottom:
        return {0, cell.h / 2, cell.w, cell.h / 2};
    case CellPart::Middle:
        break;
    }
    return Box::of(cell);
}

} // namespace

void paintHairline(QPainter& painter, const QLineF& line, const QColor& color) {
    const QRectF span = QRectF(line.p1(), line.p2()).normalized();
    painter.fillRect(
        QRect(qFloor(span.x()), qFloor(span.y()), qRound(span.width()) + 1, qRound(span.height()) + 1),
        color);
}

void paintOutline(QPainter& painter, const Viewport& viewport, const Pose& pose, const QPen& pen) {
    QPolygonF corners = viewport.toView(pose);
    if (pose.rotation == 0) {
        for (QPointF& corner : corners)
            corner = QPointF(std::floor(corner.x()), std::floor(corner.y())) + QPointF(0.5, 0.5);
    }
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(corners);
}

void paintKnob(QPainter& painter, QPointF centre, bool holds) {
    constexpr double radius = 4.5;
    painter.setPen(QPen(holds ? Qt::white : markColor, 1.5));
    painter.setBrush(holds ? markColor : Qt::white);
    painter.drawEllipse(centre, radius, radius);
}

void paintInstruction(QPainter& painter, const Canvas& canvas, const QString& text) {
    constexpr double fromBottom = 16;
    paintPill(painter, text, {canvas.width() / 2.0, canvas.height() - fromBottom}, canvas.width(),
              themeColor(role::accent), themeColor(QPalette::HighlightedText));
}

void paintReadout(QPainter& painter, QPointF centre, const QString& text, const QColor& color) {
    QRect plate(0, 0, painter.fontMetrics().horizontalAdvance(text) + 12, 20);
    plate.moveCenter(centre.toPoint());
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(plate, 4, 4);
    painter.setPen(Qt::white);
    painter.drawText(plate, Qt::AlignCenter, text);
}

void paintPill(QPainter& painter, QString text, QPointF centre, double mostWidth, const QColor& fill,
               const QColor& ink) {
    constexpr double height = 20;
    text = painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(mostWidth - height));
    QRectF pill(0, 0, painter.fontMetrics().horizontalAdvance(text) + height, height);
    pill.moveCenter(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(pill, height / 2, height / 2);
    painter.setPen(ink);
    painter.drawText(pill, Qt::AlignCenter, text);
}

void paintDestination(QPainter& painter, const Canvas& canvas, const Destination& destination) {
    const auto region = cellOf(canvas.session(), destination.id);
    if (!region)
        return;
    const Pose part{partOf(region->size, destination.part.value_or(CellPart::Middle))};
    painter.setPen(QPen(markColor, 2));
    painter.setBrush(withAlpha(markColor, destination.part ? 0.16 : 0.05));
    painter.drawPolygon(canvas.viewport().toView(transformOf(*region).map(part)));
}

} // namespace inlay::ui
