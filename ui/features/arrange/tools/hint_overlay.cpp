#include "ui/features/arrange/tools/tools.h"
#include "ui/shell/editor.h"
#include "ui/theme/theme.h"

#include <QPainter>

#include <set>

namespace inlay::ui {
namespace {

struct HintStyle {
    Hint::Overlay overlay;
    const char* name; ///< of the action and its icon
    const char* text;
    const char* tip;
    const char* shortcut;
    QColor color;
    QColor strongColor;
};

constexpr std::array hintStyles{
    HintStyle{Hint::Overlay::Ink,
              "ink",
              "Show &Ink",
              "Show what counts as each element's ink",
              "Alt+1",
              {0x0e, 0xa5, 0xa0},
              {0xf7, 0x7f, 0x00}},
    HintStyle{Hint::Overlay::Graph,
              "graph",
              "Show &Graph",
              "Show neighbours and the central elements",
              "Alt+2",
              {0x7b, 0x4d, 0xe0},
              {0xf7, 0x7f, 0x00}},
    HintStyle{Hint::Overlay::Forces,
              "forces",
              "Show F&orces",
              "Show what pulls and pushes each element",
              "Alt+3",
              {0x1d, 0x7f, 0xe8},
              {0xe5, 0x38, 0x4f}},
    HintStyle{Hint::Overlay::Cells,
              "pack-cells",
              "Show &Voronoi Cells",
              "Show the room that each packed element has",
              "Alt+4",
              {0x7b, 0x4d, 0xe0},
              {0xf7, 0x7f, 0x00}},
};

void paintArrowHead(QPainter& painter, const QLineF& shaft) {
    constexpr double longestBarb = 8;
    constexpr double barbDegrees = 26;
    QPolygonF head{shaft.p2()};
    for (const double turn : {-barbDegrees, barbDegrees})
        head << shaft.p2() +
                    QLineF::fromPolar(std::min(longestBarb, shaft.length()), shaft.angle() + 180 + turn).p2();
    painter.drawPolygon(head);
}

void paintHint(QPainter& painter, const Hint& hint, const QColor& color, const Viewport& viewport) {
    QPolygonF points;
    for (const Vec2 point : hint.points)
        points << viewport.toView(point);
    painter.setPen(QPen(color, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(color);
    switch (hint.shape) {
    case Hint::Shape::Polygon:
        painter.setBrush(withAlpha(color, 0.14));
        painter.drawPolygon(points);
        break;
    case Hint::Shape::Arrow:
        if (points.size() >= 2)
            paintArrowHead(painter, {points[points.size() - 2], points.back()});
        [[fallthrough]];
    case Hint::Shape::Line:
        painter.drawPolyline(points);
        break;
    case Hint::Shape::Dot:
        painter.setPen(QPen(Qt::white, 1.5));
        for (const QPointF& point : std::as_const(points))
            painter.drawEllipse(point, hint.strong ? 8 : 5, hint.strong ? 8 : 5);
        break;
    }
}

class HintOverlay : public Tool {
public:
    explicit HintOverlay(Editor& editor) : canvas_(editor.canvas) {
        std::vector<ActionSpec> specs;
        specs.reserve(hintStyles.size());
        for (const HintStyle& style : hintStyles) {
            specs.push_back({.id = QString("view.") + style.name,
                             .text = Canvas::tr(style.text),
                             .tip = Canvas::tr(style.tip),
                             .icon = style.name,
                             .shortcuts = {style.shortcut},
                             .bar = Bar::Status,
                             .run = [this, &style] { toggle(style.overlay); },
                             .checked = [this, &style] { return shown_.contains(style.overlay); }});
        }
        editor.actions.add(Menu::View, std::move(specs));
    }

    void paint(QPainter& painter) const override {
        for (const HintStyle& style : hintStyles) {
            if (!shown_.contains(style.overlay))
                continue;
            for (const Hint& hint : canvas_.session().page().hints) {
                if (hint.overlay == style.overlay)
                    paintHint(painter, hint, hint.strong ? style.strongColor : style.color,
                              canvas_.viewport());
            }
        }
    }

private:
    void toggle(Hint::Overlay overlay) {
        if (shown_.erase(overlay) == 0)
            shown_.insert(overlay);
        canvas_.session().setHints(!shown_.empty());
        canvas_.update();
    }

    Canvas& canvas_;
    std::set<Hint::Overlay> shown_;
};

} // namespace

std::unique_ptr<Tool> makeHintOverlay(Editor& editor) {
    return std::make_unique<HintOverlay>(editor);
}

} // namespace inlay::ui
