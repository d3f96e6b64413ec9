#include "ui/session/queries.h"
#include "ui/theme/theme.h"
#include "ui/tools/element_drags.h"
#include "ui/tools/marks.h"
#include "ui/tools/tools.h"
#include "ui/window/context.h"

#include <QPainter>

namespace inlay::ui {
namespace {

class SelectTool : public Tool {
public:
    explicit SelectTool(Canvas& canvas) : canvas_(canvas), session_(canvas.session()) {}

    void paint(QPainter& painter) const override {
        if (!canvas_.inGesture())
            paintOutline(painter, hovered_, QPen(withAlpha(markColor, 0.55), 1));
        for (const QString& id : session_.selection())
            paintOutline(painter, id, QPen(markColor, 1.5));
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        setHovered(nodeAt(pointer));
        return Qt::ArrowCursor;
    }

    void leave() override { setHovered({}); }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const QString id = nodeAt(pointer);
        QStringList selection = session_.selection();
        if (pointer.modifiers & (Qt::ShiftModifier | Qt::ControlModifier)) {
            if (!selection.removeOne(id))
                selection.append(id);
            session_.select(selection);
            return nullptr;
        }
        if (!isWithinSelection(id))
            session_.select({id});
        return id.isEmpty() ? nullptr : dragElement(canvas_, id, pointer);
    }

private:
    QString nodeAt(const Pointer& pointer) const {
        constexpr double reach = 3;
        const Node& root = session_.document().root;
        const QString leaf = canvas_.view().leafAt(pointer.onPage, reach / canvas_.viewport().zoom);
        if (findNode(root, leaf))
            return leaf;
        // An empty cell, or else the innermost group that made the leaf up from data.
        const std::vector<Region>& regions = session_.page().regions;
        const auto found = std::find_if(regions.rbegin(), regions.rend(), [&](const Region& region) {
            const Node* node =
                bounds(region.pose).contains(pointer.onPage) ? findNode(root, region.id) : nullptr;
            return node && node != &root && (isEmptyCell(*node) || !leaf.isEmpty());
        });
        return found == regions.rend() ? QString() : found->id;
    }

    bool isWithinSelection(const QString& id) const {
        return std::ranges::any_of(session_.selection(), [&](const QString& selected) {
            return findNode(*findNode(session_.document().root, selected), id) != nullptr;
        });
    }

    void setHovered(const QString& id) {
        if (std::exchange(hovered_, id) != id)
            canvas_.update();
    }

    void paintOutline(QPainter& painter, const QString& id, const QPen& pen) const {
        if (const auto outline = id.isEmpty() ? std::nullopt : canvas_.outlineOf(id)) {
            painter.setPen(pen);
            painter.drawPolygon(canvas_.viewport().toView(*outline));
        }
    }

    Canvas& canvas_;
    Session& session_;
    QString hovered_;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(Editor& editor) {
    return std::make_unique<SelectTool>(editor.canvas);
}

} // namespace inlay::ui
