#include "ui/features/pictures/file_frame.h"

#include "core/document/fields/leaf.h"
#include "core/document/floating.h"
#include "core/document/kinds.h"
#include "core/media/picture.h"
#include "core/media/raster.h"
#include <QPainter>

namespace inlay::ui {

std::optional<FileFrame> fileFrameOf(const Session& session, const Node& picture) {
    const Item* item = session.page().findLeaf(picture.id);
    if (!item || !isPicture(picture) || isBackdrop(picture))
        return std::nullopt;
    return FileFrame{adjustmentsOf(picture), Transform({1, 1}, item->pose)};
}

void Ghost::load(Editor& editor, const Node& picture, const CutOutOptions& cutting) {
    constexpr int longSide = 800;
    const auto draw = [document = editor.session.document(), link = picture.get(field::source), cutting,
                       media = editor.session.media()](const std::stop_token& /*stop*/) {
        Sources sources(media->files, document);
        return rasterize(*loadPicture(link, cutting, sources, media->cache)->drawing, longSide);
    };
    const auto show = [this, &canvas = editor.canvas](QImage image) {
        image_ = std::move(image);
        canvas.update();
    };
    editor.jobs.run(draw, show, editor.session.noticer());
}

void Ghost::paint(QPainter& painter, const FileFrame& frame, const Viewport& viewport) const {
    QTransform toView;
    if (!QTransform::squareToQuad(frame.toView(wholeFile, viewport), toView))
        return;
    painter.save();
    painter.setOpacity(0.3);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(toView, true);
    painter.drawImage(toQt(wholeFile), image_);
    painter.restore();
}

} // namespace inlay::ui
