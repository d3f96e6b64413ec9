#include "ui/canvas/marks.h"
#include "ui/features/clipboard/clipboard_actions.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"

#include <QDropEvent>
#include <QMimeData>

namespace inlay::ui {
namespace {

class FileDropTool : public QObject, public Tool {
public:
    explicit FileDropTool(Editor& editor) : editor_(editor) {
        editor.window.setAcceptDrops(true);
        editor.window.installEventFilter(this);
    }

    void paint(QPainter& painter) const override {
        if (target_)
            paintDestination(painter, editor_.canvas, *target_);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::DragLeave)
            aim(std::nullopt);
        if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
            return false;
        auto& drag = static_cast<QDropEvent&>(*event);
        const QMimeData& data = *drag.mimeData();
        // A link to the web is of no use, as Inlay never goes there.
        const bool hasContent =
            data.hasImage() || data.hasFormat("image/svg+xml") || (data.hasText() && !data.hasUrls());
        if (localPathsIn(data).isEmpty() && !(hasContent && editor_.files.isOpen()))
            return false;
        drag.setDropAction(Qt::CopyAction);
        drag.accept();
        const Destination destination = destinationOf(drag);
        aim(type == QEvent::Drop ? std::nullopt : std::optional(destination));
        if (type == QEvent::Drop)
            insertData(editor_, data, destination);
        return true;
    }

private:
    Destination destinationOf(const QDropEvent& drag) const {
        const Canvas& canvas = editor_.canvas;
        const QPointF position = canvas.mapFrom(&editor_.window, drag.position());
        return canvas.rect().contains(position.toPoint())
                   ? destinationAt(editor_.session, canvas.viewport().toPage(position))
                   : destinationBySelection(editor_.session);
    }

    void aim(std::optional<Destination> target) {
        target_ = std::move(target);
        editor_.canvas.update();
    }

    Editor& editor_;
    std::optional<Destination> target_;
};

} // namespace

void addFileDropping(Editor& editor) {
    editor.canvas.addTool(std::make_unique<FileDropTool>(editor));
}

} // namespace inlay::ui
