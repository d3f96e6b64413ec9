#include "core/import/split/poster.h"

#include "core/import/split/islands.h"
#include "core/import/split/layer_names.h"
#include "core/import/split/pieces.h"
#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/errors.h"
#include "core/support/parallel.h"
#include "core/support/text.h"

#include <opencv2/imgproc.hpp>

namespace inlay {
namespace {

bool isContainer(const XmlNode& node) {
    return node.name == "g" || node.name == "svg" || node.name == "a" || node.name == "switch";
}

bool isDrawn(const XmlNode& node) {
    static const QByteArrayList shapes{"path",     "rect",    "circle", "ellipse", "line",
                                       "polyline", "polygon", "text",   "image",   "use"};
    return isContainer(node) || shapes.contains(node.name);
}

bool hasFilter(const XmlNode& node) {
    return node.name == "filter" || std::ranges::any_of(node.children, hasFilter);
}

/// Each piece nests this in a root of its own, so that percentages and the clip at the edge stay as they are.
XmlNode rootToNest(SvgFile file) {
    file.canvas.size = file.canvas.naturalSize;
    applyCanvas(file.root, file.canvas);
    prepareForNesting(file.root);
    keepLayerNames(file.root);
    return std::move(file.root);
}

QString pathDataOf(const std::vector<std::vector<cv::Point>>& outline, double cellsPerPixel) {
    QByteArray data;
    for (const std::vector<cv::Point>& ring : outline) {
        data += 'M';
        for (const cv::Point& point : ring)
            data += formatNumber(point.x / cellsPerPixel) + ',' + formatNumber(point.y / cellsPerPixel) + ' ';
        data += 'Z';
    }
    return QString::fromLatin1(data);
}

XmlNode around(XmlNode child, XmlNode parent) {
    parent.children.push_back(std::move(child));
    return parent;
}

} // namespace

Poster::Poster(SvgFile file, QString path, std::stop_token stop)
    : path_(std::move(path)), stop_(std::move(stop)), size_(file.canvas.naturalSize),
      cellsPerPixel_(splitGridSide / std::max(size_.w, size_.h)),
      grid_(0, 0, std::max(1, cvCeil(size_.w * cellsPerPixel_ - 1e-6)),
            std::max(1, cvCeil(size_.h * cellsPerPixel_ - 1e-6))),
      root_(rootToNest(std::move(file))), index_(root_), excerpts_(index_) {}

bool Poster::isGroup(const PosterPart& part) const {
    return isContainer(index_[part.element]);
}

bool Poster::isText(const PosterPart& part) const {
    return index_[part.element].name == "text";
}

QString Poster::nameOf(int element) const {
    return layerNameOf(index_[element]);
}

std::vector<PosterPart> Poster::partsOf(int group) const {
    std::vector<int> children = index_.childrenOf(group);
    std::erase_if(children, [this](int child) { return !isDrawn(index_[child]); });
    std::vector<PosterPart> parts(children.size());
    forEachInParallel(parts.size(), [&](std::size_t i) { parts[i] = measure(children[i]); });
    std::erase_if(parts, [](const PosterPart& part) { return part.bounds.empty(); });
    if (index_[group].name == "switch" && !parts.empty())
        parts.resize(1);
    return parts;
}

PosterPart Poster::measure(int element) const {
    XmlNode root = excerpt({{element}, grid_});
    PosterPart part = measureInk(element, root);
    // A filter sees only what lies on the canvas, so the shape that casts a shadow must be on it too.
    if (!part.bounds.empty() && hasFilter(root)) {
        root.children.push_back(around({.text = "*{filter:none !important}"}, {"style"}));
        part.bounds |= measureInk(element, std::move(root)).bounds;
    }
    return part;
}

PosterPart Poster::measureInk(int element, XmlNode root) const {
    const DrawingPtr drawing = draw(std::move(root));
    // A recording tells cheaply where to look, which for most parts is a small window.
    const cairo_rectangle_t page{0, 0, 1.0 * grid_.width, 1.0 * grid_.height};
    const CairoSurface recording(cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &page));
    const CairoContext context(cairo_create(recording.get()));
    cairo_scale(context.get(), cellsPerPixel_, cellsPerPixel_);
    drawing->paint(context.get());
    cv::Rect2d touched;
    cairo_recording_surface_ink_extents(recording.get(), &touched.x, &touched.y, &touched.width,
                                        &touched.height);
    const cv::Rect window = (cv::Rect(touched) + cv::Size(4, 4) - cv::Point(2, 2)) & grid_;
    if (touched.empty() || window.empty())
        return {element};

    const cv::Mat1b alpha = alphaOf(render(*drawing, window));
    PosterPart part{element, cv::boundingRect(alpha) + window.tl()};
    part.coversAll = cv::countNonZero(alpha) > 0.98 * grid_.area();
    std::vector<std::vector<cv::Point>> patches;
    cv::findContours(alpha, patches, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE, window.tl());
    for (const std::vector<cv::Point>& patch : patches)
        part.seeds.push_back(patch.front());
    return part;
}

QImage Poster::render(std::span<const int> elements, const cv::Rect& window) const {
    return render(*draw(excerpt({{elements.begin(), elements.end()}, grid_})), window);
}

QImage Poster::render(const Drawing& whole, const cv::Rect& window) const {
    const Box box{window.x / cellsPerPixel_, window.y / cellsPerPixel_, window.width / cellsPerPixel_,
                  window.height / cellsPerPixel_};
    return rasterize(box, {window.width, window.height}, [&](cairo_t* context) { whole.paint(context); });
}

Piece Poster::cutOut(const PosterCut& cut) const {
    const QString name =
        cut.elements.size() == 1 && cut.outline.empty() ? nameOf(cut.elements.front()) : QString();
    return {name, "svg", writeSvgXml(excerpt(cut)), boxOf(cut.bounds)};
}

bool Poster::looksLike(const SplitPicture& split) const {
    constexpr double longSide = 600;
    constexpr int leastDifference = 40;
    constexpr double mostShare = 0.005;
    const Size scaled = size_ * (longSide / std::max(size_.w, size_.h));
    const auto pixelsOf = [&](const std::function<void(cairo_t*)>& paint) {
        QImage image = rasterize(Box::of(size_), {qRound(scaled.w), qRound(scaled.h)}, paint);
        return cv::Mat(image.height(), image.width() * 4, CV_8U, image.bits()).clone();
    };
    const auto paintPiece = [this](cairo_t* context, const Piece& piece) {
        const CairoSave save(context);
        cairo_translate(context, piece.box.x, piece.box.y);
        draw(parseSvgXml(piece.bytes, path_))->paint(context);
    };
    cv::Mat difference;
    cv::absdiff(pixelsOf([&](cairo_t* context) { draw(root_)->paint(context); }),
                pixelsOf([&](cairo_t* context) {
                    if (split.backdrop)
                        paintPiece(context, *split.backdrop);
                    for (const Piece& piece : split.pieces)
                        paintPiece(context, piece);
                }),
                difference);
    return cv::countNonZero(difference > leastDifference) < mostShare * difference.total();
}

XmlNode Poster::excerpt(const PosterCut& cut) const {
    XmlNode root{"svg"};
    XmlNode content = excerpts_.of(cut.elements);
    if (!cut.outline.empty()) {
        // The number keeps it apart from the outline of a piece that is split again.
        const QString path = pathDataOf(cut.outline, cellsPerPixel_);
        const QString id = "outline-" + QString::number(qChecksum(path.toLatin1()));
        root.children.push_back(
            around({.name = "path", .attributes = {{"d", path}, {"clip-rule", "evenodd"}}},
                   {.name = "clipPath", .attributes = {{"id", id}}}));
        content =
            around(std::move(content), {.name = "g", .attributes = {{"clip-path", "url(#" + id + ')'}}});
    }
    const Box box = boxOf(cut.bounds);
    applyCanvas(root, {box, box.size(), box.size()});
    return around(std::move(content), std::move(root));
}

DrawingPtr Poster::draw(XmlNode root) const {
    throwIfStopped(stop_);
    SvgCanvas canvas = readCanvas(root).value_or(SvgCanvas{Box::of(size_), size_, size_});
    canvas.size = canvas.naturalSize;
    return drawSvg({std::move(root), canvas}, path_).drawing;
}

Box Poster::boxOf(const cv::Rect& cells) const {
    return intersected({cells.x / cellsPerPixel_, cells.y / cellsPerPixel_, cells.width / cellsPerPixel_,
                        cells.height / cellsPerPixel_},
                       Box::of(size_));
}

} // namespace inlay
