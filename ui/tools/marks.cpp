#include "ui/tools/marks.h"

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

void paintDestination(QPainter& painter, const Canvas& canvas, const Destination& destination) {
    const Region* region = canvas.session().page().findRegion(destination.id);
    if (!region)
        return;
    const Pose part{partOf(region->size, destination.part.value_or(CellPart::Middle))};
    painter.setPen(QPen(markColor, 2));
    painter.setBrush(withAlpha(markColor, destination.part ? 0.16 : 0.05));
    painter.drawPolygon(canvas.viewport().toView(transformOf(*region).map(part)));
}

} // namespace inlay::ui
