#pragma once

#include "core/import/split/split.h"
#include "core/media/svg/excerpt.h"
#include "core/media/svg/svg_drawing.h"

#include <opencv2/core.hpp>

namespace inlay {

/// An element of an SVG that paints something, as it lies on the poster's grid.
struct PosterPart {
    int element = 0;
    cv::Rect bounds;
    std::vector<cv::Point> seeds; ///< a cell of each separate patch of its ink
    bool coversAll = false;
};

/// Parts that are to be one piece.
struct PosterCut {
    std::vector<int> elements;
    cv::Rect bounds;
    /// Where an element reaches into other pieces too: what belongs to this one, by the even-odd rule.
    std::vector<std::vector<cv::Point>> outline;
};

/// An SVG whose elements can be drawn, measured and written out apart from the rest. Thread-safe.
class Poster {
public:
    Poster(SvgFile file, QString path, std::stop_token stop);
    Poster(const Poster&) = delete;
    Poster& operator=(const Poster&) = delete;

    Size size() const { return size_; }
    double cellsPerPixel() const { return cellsPerPixel_; }
    cv::Rect grid() const { return grid_; }

    bool isGroup(const PosterPart& part) const;
    bool isText(const PosterPart& part) const;
    /// What the designer called the element, if anything.
    QString nameOf(int element) const;
    /// The children of a group that paint anything, from the back. The root is element 0.
    std::vector<PosterPart> partsOf(int group) const;

    QImage render(std::span<const int> elements, const cv::Rect& window) const;
    Piece cutOut(const PosterCut& cut) const;
    /// Whether the pieces, one over the other, show what the whole does.
    bool looksLike(const SplitPicture& split) const;

private:
    XmlNode excerpt(const PosterCut& cut) const;
    DrawingPtr draw(XmlNode root) const;
    QImage render(const Drawing& whole, const cv::Rect& window) const;
    PosterPart measure(int element) const;
    PosterPart measureInk(int element, XmlNode root) const;
    Box boxOf(const cv::Rect& cells) const;

    QString path_;
    std::stop_token stop_;
    Size size_;
    double cellsPerPixel_;
    cv::Rect grid_;
    XmlNode root_;
    SvgIndex index_;
    SvgExcerpts excerpts_;
};

} // namespace inlay
