#include "ui/features/tables/cell_glide.h"

#include "core/media/marks/cells_drawing.h"
#include "ui/session/session.h"

#include <QPainter>
#include <QVariantAnimation>

namespace inlay::ui {
namespace {

/// More would not move smoothly, and no eye could follow them.
constexpr std::uint32_t mostCells = 5000;
constexpr int milliseconds = 480;
/// The share of the time in which cells move. In the rest they fade, and the labels show through.
constexpr double movingShare = 0.75;
/// In pixels of the page. Smaller moves, such as a slider's, show at once.
constexpr double smallestMove = 12;

struct CellMove {
    Box from;
    Box to;
    QRgb color;
};

/// Cells that are new grow from their middle.
std::vector<CellMove> movesBetween(const PaintedCells& before, const PaintedCells& after) {
    const treemap::Tree& oldTree = before.hierarchy->tree;
    const treemap::Tree& tree = after.hierarchy->tree;
    if (before.size != after.size || std::max(oldTree.nodeCount(), tree.nodeCount()) > mostCells)
        return {};
    QHash<QString, Box> old;
    for (std::uint32_t node = 1; node < oldTree.nodeCount(); ++node)
        old.insert(before.hierarchy->path(node), before.boxes[node]);
    std::vector<CellMove> moves;
    double farthest = 0;
    for (std::uint32_t node = 1; node < tree.nodeCount(); ++node) {
        const Box& to = after.boxes[node];
        if (!tree.isLeaf(node) || to.empty())
            continue;
        const Box from = old.value(after.hierarchy->path(node));
        moves.push_back({from.empty() ? Box::around(to.centre(), {}) : from, to, after.colors[node]});
        farthest = std::max(farthest, length(moves.back().from.origin() - to.origin()));
    }
    return farthest > smallestMove ? moves : std::vector<CellMove>();
}

class CellGlide final : public Tool {
public:
    explicit CellGlide(Canvas& canvas) : canvas_(canvas) {
        clock_.setDuration(milliseconds);
        clock_.setStartValue(0.0);
        clock_.setEndValue(1.0);
        QObject::connect(&clock_, &QVariantAnimation::valueChanged, &canvas, qOverload<>(&QWidget::update));
        QObject::connect(&canvas.session(), &Session::frameChanged, &clock_, [this] { follow(); });
        QObject::connect(&canvas.session(), &Session::loaded, &clock_, [this] { treemaps_.clear(); });
    }

    void paint(QPainter& painter) const override {
        if (clock_.state() != QAbstractAnimation::Running)
            return;
        const double time = clock_.currentValue().toDouble();
        const double way =
            QEasingCurve(QEasingCurve::InOutCubic).valueForProgress(std::min(time / movingShare, 1.0));
        for (const Treemap& treemap : treemaps_) {
            painter.save();
            painter.setOpacity(std::min(1.0, (1 - time) / (1 - movingShare)));
            paintMoves(painter, treemap, way);
            painter.restore();
        }
    }

private:
    struct Treemap {
        std::shared_ptr<const PaintedCells> cells;
        Pose pose;
        std::vector<CellMove> moves;
    };

    void follow() {
        const QHash<QString, Treemap> before = std::exchange(treemaps_, {});
        for (const Item& item : canvas_.session().page().items) {
            const auto cells = cellsIn(item.drawing);
            if (!cells)
                continue;
            Treemap& treemap = treemaps_[item.id] = before.value(item.id);
            treemap.pose = item.pose;
            if (const auto old = std::exchange(treemap.cells, cells); old && old != cells) {
                treemap.moves = movesBetween(*old, *cells);
                if (!treemap.moves.empty())
                    restart(item.id);
            }
        }
    }

    void restart(const QString& id) {
        if (clock_.state() != QAbstractAnimation::Running) {
            for (auto other = treemaps_.begin(); other != treemaps_.end(); ++other) {
                if (other.key() != id)
                    other->moves.clear();
            }
        }
        clock_.stop();
        clock_.start();
    }

    void paintMoves(QPainter& painter, const Treemap& treemap, double way) const {
        if (treemap.moves.empty() || treemap.pose.rotation != 0)
            return;
        const Transform toPage(treemap.cells->size, treemap.pose);
        const auto fill = [&](const Box& box, const QColor& color) {
            painter.fillRect(canvas_.viewport().toView(toPage.map(Pose{box}).box), color);
        };
        Box covered;
        for (const CellMove& move : treemap.moves)
            covered = united(covered, move.to);
        fill(covered, canvas_.session().page().background);
        for (const auto& [from, to, color] : treemap.moves)
            fill({std::lerp(from.x, to.x, way), std::lerp(from.y, to.y, way), std::lerp(from.w, to.w, way),
                  std::lerp(from.h, to.h, way)},
                 QColor::fromRgba(color));
    }

    Canvas& canvas_;
    QHash<QString, Treemap> treemaps_;
    QVariantAnimation clock_;
};

} // namespace

std::unique_ptr<Tool> makeCellGlide(Canvas& canvas) {
    return std::make_unique<CellGlide>(canvas);
}

} // namespace inlay::ui
