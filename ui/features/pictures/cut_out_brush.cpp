#include "ui/features/pictures/cut_out_brush.h"

#include "core/document/fields/leaf.h"
#include "core/document/kinds.h"
#include "core/media/picture.h"
#include "ui/canvas/marks.h"
#include "ui/features/pictures/file_frame.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/shell/toggle.h"
#include <QPainter>

namespace inlay::ui {
namespace {

constexpr auto keepMode = "keepBrush";
constexpr auto removeMode = "removeBrush";

bool isBitmap(const Node& node) {
    return isPicture(node) && !isSvgFile(node.get(field::source));
}

class BrushStroke : public Gesture {
public:
    BrushStroke(Canvas& canvas, QString id, const FileFrame& frame, const Pointer& pointer)
        : canvas_(canvas), id_(std::move(id)), frame_(frame), stroke_{canvas.mode() == keepMode} {
        add(pointer);
    }

    void drag(const Pointer& pointer) override { add(pointer); }
    void drop(const Pointer& pointer) override {
        add(pointer);
        apply();
    }
    void click(const Pointer& /*pointer*/) override { apply(); }

    void paint(QPainter& painter) const override {
        const Viewport& viewport = canvas_.viewport();
        const QPolygonF whole = frame_.toView(wholeFile, viewport);
        const double side =
            std::max(QLineF(whole[0], whole[1]).length(), QLineF(whole[1], whole[2]).length());
        QPolygonF path;
        for (const Vec2 point : stroke_.points)
            path << viewport.toView(frame_.toPage(point));
        painter.setOpacity(0.6);
        painter.setPen(QPen(stroke_.keeps ? markColor : snapColor, cutOutBrushShare * side, Qt::SolidLine,
                            Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(path);
        painter.setOpacity(1);
    }

private:
    void add(const Pointer& pointer) {
        const Vec2 share = wholeFile.nearestTo(frame_.toFile(pointer.onPage));
        if (stroke_.points.empty() || length(share - stroke_.points.back()) > cutOutBrushShare / 4)
            stroke_.points.push_back(Vec2{std::round(share.x * 1e4), std::round(share.y * 1e4)} / 1e4);
    }

    void apply() {
        Session& session = canvas_.session();
        const Node* picture = session.node(id_);
        std::vector<CutOutStroke> strokes =
            picture ? picture->get(field::cutOutStrokes) : std::vector<CutOutStroke>();
        strokes.push_back(stroke_);
        if (!StrokesField::expected(StrokesField::write(strokes)).isEmpty()) {
            Q_EMIT session.noticed(Canvas::tr("This photo has as many strokes as it can hold."));
            return;
        }
        session.editNodes(stroke_.keeps ? Canvas::tr("Keep part") : Canvas::tr("Remove part"), {id_},
                          [&strokes](Node& node) {
                              node.remove(field::cutOut);
                              node.set(field::cutOutStrokes, strokes);
                          });
    }

    Canvas& canvas_;
    QString id_;
    FileFrame frame_;
    CutOutStroke stroke_;
};

class BrushTool : public QObject, public Tool {
public:
    explicit BrushTool(Editor& editor) : canvas_(editor.canvas), session_(editor.session) {
        connect(&canvas_, &Canvas::modeChanged, this, [this, &editor] {
            ghost_.clear();
            if (const Node* picture = activePicture())
                ghost_.load(editor, *picture, {});
        });
        connect(&session_, &Session::selectionChanged, this, [this] {
            if (isBrushing())
                canvas_.setMode({});
        });
    }

    void paint(QPainter& painter) const override {
        const auto frame = activeFrame();
        if (!frame)
            return;
        ghost_.paint(painter, *frame, canvas_.viewport());
        paintInstruction(painter, canvas_,
                         canvas_.mode() == keepMode
                             ? Canvas::tr("Brush over what should be kept. Esc ends.")
                             : Canvas::tr("Brush over what should be removed. Esc ends."));
    }

    std::optional<QCursor> hover(const Pointer& /*pointer*/) override {
        return activeFrame() ? std::optional<QCursor>(Qt::CrossCursor) : std::nullopt;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const auto frame = activeFrame();
        return frame ? std::make_unique<BrushStroke>(canvas_, activePicture()->id, *frame, pointer) : nullptr;
    }

private:
    bool isBrushing() const { return canvas_.mode() == keepMode || canvas_.mode() == removeMode; }
    const Node* activePicture() const { return isBrushing() ? onlySelected(session_) : nullptr; }
    std::optional<FileFrame> activeFrame() const {
        const Node* picture = activePicture();
        return picture ? fileFrameOf(session_, *picture) : std::nullopt;
    }

    Canvas& canvas_;
    Session& session_;
    Ghost ghost_;
};

void buildCutOut(Form& form, const Subject& /*subject*/) {
    const auto isCut = [](const Properties& picture) { return picture.get(field::cutOut); };
    form.section(Form::tr("Background"));
    form.add(Form::tr("Cut out"), field::cutOut);
    form.explain(Form::tr("Removes a plain background from a photo."));
    form.add(Form::tr("Tolerance"), field::cutOutTolerance, {0, 80});
    form.explain(Form::tr(
        "How far a colour may differ and still be background. Until it is set, it suits the photo."));
    form.offerReset({field::cutOutTolerance.key});
    form.showOnlyIf(isCut);
    form.add(Form::tr("Shadows too"), field::cutOutShadows);
    form.explain(Form::tr("Also removes soft shadows, and a background that is unevenly lit."));
    form.showOnlyIf(isCut);
    form.add(Form::tr("Holes too"), field::cutOutHoles);
    form.explain(Form::tr("Also removes background that the subject encloses, as in a handle."));
    form.showOnlyIf(isCut);
    form.addActions(Form::tr("By hand"), {"picture.keepPart", "picture.removePart", "picture.clearStrokes"});
    form.showOnlyIf(isCut);
}

} // namespace

void addCuttingOut(Editor& editor) {
    Session& session = editor.session;
    const auto photo = [&session] {
        const Node* node = onlySelected(session);
        return node && isBitmap(*node) ? node : nullptr;
    };
    const auto hasPhoto = [photo] { return photo() != nullptr; };
    const auto clear = [&session] {
        session.editNodes(QObject::tr("Clear strokes"), session.selection(),
                          [](Node& node) { node.remove(field::cutOutStrokes); });
    };
    editor.canvas.addTool(std::make_unique<BrushTool>(editor));
    editor.actions.add(Menu::Arrange,
                       {modeToggle({.id = "picture.keepPart",
                                    .text = QObject::tr("Brush to Keep"),
                                    .icon = "brush",
                                    .enabled = hasPhoto},
                                   editor.canvas, keepMode),
                        modeToggle({.id = "picture.removePart",
                                    .text = QObject::tr("Brush to Remove"),
                                    .icon = "eraser",
                                    .enabled = hasPhoto},
                                   editor.canvas, removeMode),
                        {.id = "picture.clearStrokes",
                         .text = QObject::tr("Clear Brush Strokes"),
                         .icon = "reset",
                         .run = clear,
                         .enabled = [photo] { return photo() && photo()->has(field::cutOutStrokes); }}});
    editor.sections.add(SectionRank::Content,
                        {{[](const Subject& subject) { return subject.all(isBitmap); }, buildCutOut}});
}

} // namespace inlay::ui
