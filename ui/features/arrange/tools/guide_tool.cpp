#include "core/document/fields/page.h"
#include "ui/canvas/marks.h"
#include "ui/canvas/rulers.h"
#include "ui/features/arrange/snapping/snap_lines.h"
#include "ui/features/arrange/tools/tools.h"
#include "ui/shell/editor.h"
#include "ui/shell/toggle.h"

#include <QPainter>

namespace inlay::ui {
namespace {

Vec2 toVec(QPointF point) {
    return {point.x(), point.y()};
}

/// Where a guide is in the canvas, along its axis.
double viewPositionOf(const Guide& guide, const Viewport& viewport) {
    return toVec(viewport.toView(Vec2{guide.position, guide.position})).*guide.axis;
}

/// Drags a guide, or a new one. Back on its ruler it is gone.
class GuideDrag : public Gesture {
public:
    GuideDrag(Editor& editor, PageAxis axis, const std::optional<Guide>& taken)
        : editor_(editor), axis_(axis), label_(taken ? Canvas::tr("Move guide") : Canvas::tr("Add guide")),
          others_(guidesOf(editor.session.document().page)), lines_(editor) {
        if (taken)
            std::erase(others_, *taken);
        lines_.addElements({});
    }

    void drag(const Pointer& pointer) override {
        const LengthUnit unit = editor_.session.document().page.get(field::pageUnit);
        const double grain = unit == LengthUnit::Inch ? pixelsPer(unit) / 100 : pixelsPer(unit);
        const double raw = pointer.onPage.*axis_;
        const auto pull = lines_.pull(Box::around(pointer.onPage, {}), axis_, snapReach(editor_, pointer));
        const double position = pull ? raw + *pull : std::round(raw / grain) * grain;

        std::vector<Guide> guides = others_;
        const bool kept = toVec(pointer.position).*axis_ >= rulerWidth;
        if (kept)
            guides.push_back({axis_, position});
        pointer_ = pointer.position;
        readout_ = kept ? QLocale().toString(position / pixelsPer(unit), 'g', 4) + ' ' + nameOf(unit)
                        : Canvas::tr("Remove");
        editor_.session.edit(
            label_, [&guides](Document& document) { setGuides(document.page, guides); }, "drag");
    }

    void paint(QPainter& painter) const override {
        paintReadout(painter, pointer_ + QPointF(44, 26), readout_, guideColor.darker(120));
    }

private:
    Editor& editor_;
    PageAxis axis_;
    QString label_;
    std::vector<Guide> others_;
    SnapLines lines_;
    QPointF pointer_;
    QString readout_;
};

class GuideTool : public Tool {
public:
    explicit GuideTool(Editor& editor) : editor_(editor), canvas_(editor.canvas), session_(editor.session) {
        const auto show = [this](bool shown) {
            shown_ = shown;
            canvas_.update();
        };
        editor.actions.add(
            Menu::View,
            {rememberedToggle(
                 {.id = "view.rulers", .text = Canvas::tr("&Rulers and Guides"), .shortcuts = {"Shift+R"}},
                 true, show),
             rememberedToggle({.id = "view.snap", .text = Canvas::tr("&Snapping"), .shortcuts = {"Ctrl+;"}},
                              true),
             {.id = "view.addGuides",
              .text = Canvas::tr("Add Guides aroun&d Selection"),
              .run = [this] { surroundSelection(); },
              .enabled = [this] { return shown_ && !session_.selection().isEmpty(); }},
             {.id = "view.clearGuides",
              .text = Canvas::tr("&Clear Guides"),
              .run = [this] { replaceGuides(Canvas::tr("Clear guides"), {}); },
              .enabled = [this] { return !guides().empty(); }}});
    }

    void paint(QPainter& painter) const override {
        if (!shown_)
            return;
        for (const Guide& guide : guides()) {
            const double at = std::clamp(viewPositionOf(guide, canvas_.viewport()), -1.0, 1e5);
            paintHairline(painter,
                          guide.axis == &Vec2::x ? QLineF(at, 0, at, canvas_.height())
                                                 : QLineF(0, at, canvas_.width(), at),
                          guideColor);
        }
        paintRulers(painter, canvas_.size(), canvas_.viewport(),
                    session_.document().page.get(field::pageUnit), canvas_.frameAround(session_.selection()));
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        const auto guide = guideAt(pointer);
        const PageAxis axis = guide ? guide->axis : rulerAt(pointer);
        if (!axis)
            return std::nullopt;
        return axis == &Vec2::x ? Qt::SplitHCursor : Qt::SplitVCursor;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const auto guide = guideAt(pointer);
        const PageAxis axis = guide ? guide->axis : rulerAt(pointer);
        return axis ? std::make_unique<GuideDrag>(editor_, axis, guide) : nullptr;
    }

private:
    std::vector<Guide> guides() const { return guidesOf(session_.document().page); }

    void replaceGuides(const QString& label, const std::vector<Guide>& guides) const {
        session_.edit(label, [&guides](Document& document) { setGuides(document.page, guides); });
    }

    void surroundSelection() const {
        const Box box = canvas_.frameAround(session_.selection());
        std::vector<Guide> all = guides();
        for (const PageAxis axis : bothAxes) {
            for (const Vec2 corner : {box.origin(), box.pointAt({1, 1})}) {
                std::erase(all, Guide{axis, corner.*axis});
                all.push_back({axis, corner.*axis});
            }
        }
        replaceGuides(Canvas::tr("Add guides"), all);
    }

    /// The axis of the guides that the ruler under the pointer gives, or null.
    PageAxis rulerAt(const Pointer& pointer) const {
        for (const PageAxis axis : bothAxes) {
            if (shown_ && toVec(pointer.position).*axis < rulerWidth)
                return axis;
        }
        return nullptr;
    }

    /// Over the selection a guide gives way, or what has snapped to it could not be taken by its handles.
    std::optional<Guide> guideAt(const Pointer& pointer) const {
        constexpr double reach = 3;
        const Box selection = canvas_.frameAround(session_.selection());
        if (!shown_ || (!selection.empty() &&
                        selection.grown(2 * reach / canvas_.viewport().zoom).contains(pointer.onPage)))
            return std::nullopt;
        for (const Guide& guide : guides()) {
            if (std::abs(viewPositionOf(guide, canvas_.viewport()) - toVec(pointer.position).*guide.axis) <=
                reach)
                return guide;
        }
        return std::nullopt;
    }

    Editor& editor_;
    Canvas& canvas_;
    Session& session_;
    bool shown_ = false;
};

} // namespace

std::unique_ptr<Tool> makeGuideTool(Editor& editor) {
    return std::make_unique<GuideTool>(editor);
}

} // namespace inlay::ui
