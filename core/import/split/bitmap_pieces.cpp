#include "core/import/split/islands.h"
#include "core/import/split/pieces.h"
#include "core/media/bitmap/cut_out.h"
#include "core/media/bitmap/decode.h"
#include "core/support/errors.h"
#include "core/support/parallel.h"

#include <opencv2/imgproc.hpp>

namespace inlay {
namespace {

/// Fainter pixels, such as a soft shadow's, go with a shape but do not join it to the next.
constexpr int leastOpacityOfShape = 24;

/// The shapes of a sheet, found on a grid that may be coarser than its pixels.
class Sheet {
public:
    Sheet(QImage image, double gap) : image_(std::move(image)) {
        const cv::Mat1b alpha = alphaOf(image_);
        step_ = (std::max(alpha.cols, alpha.rows) + splitGridSide - 1) / splitGridSide;
        cv::Mat1b strongest(((alpha.rows - 1) / step_) + 1, ((alpha.cols - 1) / step_) + 1, uchar{0});
        for (int y = 0; y < alpha.rows; ++y) {
            for (int x = 0; x < alpha.cols; ++x)
                strongest(y / step_, x / step_) = std::max(strongest(y / step_, x / step_), alpha(y, x));
        }
        islands_ = findShapes(strongest >= leastOpacityOfShape, gap / step_);
        bounds_ = boundsOf(islands_, strongest);
    }

    std::size_t count() const { return islands_.count; }

    /// A transparent rim keeps the piece from being taken for a photo to cut out.
    Piece piece(int label, double pixelSize) const {
        const cv::Rect& cells = bounds_[label];
        const QRect area = QRect(cells.x * step_, cells.y * step_, cells.width * step_, cells.height * step_)
                               .adjusted(-1, -1, 1, 1);
        QImage part = image_.copy(area);
        const QRect inside = area & image_.rect();
        for (int y = inside.top(); y <= inside.bottom(); ++y) {
            auto* row = reinterpret_cast<QRgb*>(part.scanLine(y - area.y()));
            for (int x = inside.left(); x <= inside.right(); ++x) {
                if (islands_.labels(y / step_, x / step_) != label)
                    row[x - area.x()] = 0;
            }
        }
        return {{},
                "png",
                encodeBitmap(part, "png"),
                {area.x() * pixelSize, area.y() * pixelSize, area.width() * pixelSize,
                 area.height() * pixelSize}};
    }

private:
    QImage image_;
    int step_ = 1; ///< pixels to a cell
    Islands islands_;
    std::vector<cv::Rect> bounds_;
};

} // namespace

SplitPicture splitBitmap(const SourceFile& file, const SplitOptions& options) {
    const DecodedBitmap bitmap = decodeBitmap(file.bytes, file.path);
    SplitPicture split{Size{1.0 * bitmap.image.width(), 1.0 * bitmap.image.height()} * bitmap.pixelSize};
    const Sheet sheet(cutOut(bitmap.image).value_or(bitmap.image),
                      gapFor(split.size, options) / bitmap.pixelSize);
    checkPieceCount(sheet.count(), file.path);
    split.pieces.resize(sheet.count());
    forEachInParallel(sheet.count(), [&](std::size_t i) {
        throwIfStopped(options.stop);
        split.pieces[i] = sheet.piece(static_cast<int>(i) + 1, bitmap.pixelSize);
    });
    return split;
}

} // namespace inlay
