#include "core/media/marks/cells_drawing.h"

#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/text.h"

namespace inlay {
namespace {

constexpr double outlineWidth = 0.5;

class CellsDrawing final : public Drawing {
public:
    explicit CellsDrawing(std::shared_ptr<const PaintedCells> cells) : cells_(std::move(cells)) {}

    const std::shared_ptr<const PaintedCells>& cells() const { return cells_; }
    Size size() const override { return cells_->size; }

    void paint(cairo_t* context) const override {
        const CairoSave save(context);
        const Box shown = clipBox(context);
        cairo_set_line_width(context, outlineWidth);
        forEachCell([&](std::uint32_t node, const Box& box) {
            if (!box.intersects(shown))
                return;
            cairo_rectangle(context, box.x, box.y, box.w, box.h);
            setColor(context, QColor::fromRgba(cells_->colors[node]));
            if (isOutlined(box)) {
                cairo_fill_preserve(context);
                setColor(context, Qt::white);
                cairo_stroke(context);
            } else {
                cairo_fill(context);
            }
        });
        for (const auto& [node, label] : cells_->labels) {
            const CairoSave saveAgain(context);
            cairo_translate(context, cells_->boxes[node].x, cells_->boxes[node].y);
            label->paint(context);
        }
    }

    void paintInk(cairo_t* context) const override {
        const CairoSave save(context);
        setColor(context, Qt::black);
        cairo_rectangle(context, 0, 0, size().w, size().h);
        cairo_fill(context);
    }

    void writeSvg(SvgWriter& svg) const override {
        std::string id;
        forEachCell([&](std::uint32_t node, const Box& box) {
            svg.newLine().open("g").attribute("data-id", toQString(idOf(node, id)));
            svg.open("rect").box(box).paint("fill", QColor::fromRgba(cells_->colors[node]));
            if (isOutlined(box))
                svg.paint("stroke", Qt::white).attribute("stroke-width", outlineWidth);
            svg.close();
            if (const auto label = cells_->labels.find(node); label != cells_->labels.end()) {
                label->second->writeSvg(svg.open("g").transform(box.size(), {box}));
                svg.close();
            }
            svg.close();
        });
    }

    void forEachLeaf(const std::function<void(const DrawnLeaf&)>& visit) const override {
        std::string id;
        forEachCell([&](std::uint32_t node, const Box& box) { visit({idOf(node, id), box}); });
    }

private:
    template <class Visit>
    void forEachCell(const Visit& visit) const {
        const treemap::Tree& tree = cells_->hierarchy->tree;
        for (std::uint32_t node = 1; node < tree.nodeCount(); ++node) {
            if (tree.isLeaf(node) && tree.sizes[node] > 0)
                visit(node, cells_->boxes[node]);
        }
    }

    std::string_view idOf(std::uint32_t node, std::string& buffer) const {
        buffer = cells_->idPrefix;
        cells_->hierarchy->appendPath(buffer, node);
        return buffer;
    }

    /// An outline would wash a tiny cell out.
    bool isOutlined(const Box& box) const {
        return cells_->outlined && std::min(box.w, box.h) > 8 * outlineWidth;
    }

    std::shared_ptr<const PaintedCells> cells_;
};

} // namespace

DrawingPtr drawCells(std::shared_ptr<const PaintedCells> cells) {
    return std::make_shared<CellsDrawing>(std::move(cells));
}

std::shared_ptr<const PaintedCells> cellsIn(const DrawingPtr& drawing) {
    const auto* own = dynamic_cast<const CellsDrawing*>(drawing.get());
    return own ? own->cells() : nullptr;
}

} // namespace inlay
