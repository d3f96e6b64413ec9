#pragma once

#include "core/media/adjusted_picture.h"
#include "core/media/bitmap/cut_out_options.h"
#include "ui/shell/editor.h"
#include <QPolygonF>

namespace inlay::ui {

inline constexpr Box wholeFile{0, 0, 1, 1};

/// Between the page and shares of a picture's whole file.
struct FileFrame {
    PictureAdjustments adjustments;
    Transform shown;

    Vec2 toPage(Vec2 inFile) const { return shown.map(adjustments.toShown(inFile)); }
    Vec2 toFile(Vec2 onPage) const { return adjustments.toFile(shown.unmap(onPage)); }

    QPolygonF toView(const Box& part, const Viewport& viewport) const {
        QPolygonF corners;
        for (const Vec2 share : {Vec2{0, 0}, Vec2{1, 0}, Vec2{1, 1}, Vec2{0, 1}})
            corners << viewport.toView(toPage(part.pointAt(share)));
        return corners;
    }
};

/// Nothing unless the node is a picture on the page, and no backdrop.
std::optional<FileFrame> fileFrameOf(const Session& session, const Node& picture);

/// All of a picture's file, shown faintly, so that one sees what is cropped or cut away.
class Ghost {
public:
    /// It shows once a job has drawn it.
    void load(Editor& editor, const Node& picture, const CutOutOptions& cutting);
    void clear() { image_ = {}; }
    void paint(QPainter& painter, const FileFrame& frame, const Viewport& viewport) const;

private:
    QImage image_;
};

} // namespace inlay::ui
