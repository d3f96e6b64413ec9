#include "core/import/split/islands.h"
#include "core/import/split/pieces.h"
#include "core/import/split/poster.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <opencv2/imgproc.hpp>

#include <map>
#include <numeric>
#include <set>

namespace inlay {
namespace {

using Parts = std::vector<PosterPart>;
using Cuts = std::vector<PosterCut>;

PosterCut cutOf(std::span<const PosterPart> parts) {
    PosterCut cut;
    for (const PosterPart& part : parts) {
        cut.elements.push_back(part.element);
        cut.bounds |= part.bounds;
    }
    return cut;
}

/// Which islands count as one.
class IslandSets {
public:
    explicit IslandSets(int count) : leaders_(count + 1) { std::iota(leaders_.begin(), leaders_.end(), 0); }

    int leaderOf(int label) {
        while (leaders_[label] != label)
            label = leaders_[label] = leaders_[leaders_[label]];
        return label;
    }

    void join(const std::set<int>& labels) {
        for (const int label : labels)
            leaders_[leaderOf(label)] = leaderOf(*labels.begin());
    }

private:
    std::vector<int> leaders_;
};

/// `origin` is the cell of the grid where the labels start.
std::set<int> islandsUnder(const PosterPart& part, const Islands& islands, cv::Point origin = {}) {
    std::set<int> labels;
    for (const cv::Point& seed : part.seeds)
        labels.insert(islands.labels(seed - origin));
    return labels;
}

/// Opens the groups that wrap everything, and moves what covers the whole poster to `backdrop`.
Parts topLevelParts(const Poster& poster, SplitBy by, Parts& backdrop) {
    Parts parts = poster.partsOf(0);
    while (!parts.empty()) {
        const PosterPart first = parts.front();
        if (poster.isGroup(first) && (parts.size() == 1 || (first.coversAll && by == SplitBy::Shapes))) {
            const Parts inner = poster.partsOf(first.element);
            parts.insert(parts.erase(parts.begin()), inner.begin(), inner.end());
        } else if (first.coversAll && parts.size() > 1) {
            backdrop.push_back(first);
            parts.erase(parts.begin());
        } else {
            break;
        }
    }
    return parts;
}

/// Loose paths that touch are one drawing. Those that do not cannot cover each other, so their order is free.
void addClusters(const Poster& poster, std::span<const PosterPart> loose, double gap, Cuts& cuts) {
    const PosterCut all = cutOf(loose);
    const Islands islands = findTouching(alphaOf(poster.render(all.elements, all.bounds)), gap);
    IslandSets sets(islands.count);
    for (const PosterPart& part : loose)
        sets.join(islandsUnder(part, islands, all.bounds.tl()));
    std::map<int, std::size_t> cutByLeader;
    for (const PosterPart& part : loose) {
        const int leader = sets.leaderOf(islands.labels(part.seeds.front() - all.bounds.tl()));
        const auto [entry, isNew] = cutByLeader.try_emplace(leader, cuts.size());
        PosterCut& cut = isNew ? cuts.emplace_back() : cuts[entry->second];
        cut.elements.push_back(part.element);
        cut.bounds |= part.bounds;
    }
}

Cuts cutByLayers(const Poster& poster, const Parts& parts, double gap) {
    const auto isLayer = [&](const PosterPart& part) {
        return poster.isGroup(part) || !poster.nameOf(part.element).isEmpty();
    };
    Cuts cuts;
    for (auto from = parts.begin(); from != parts.end();) {
        const auto to = isLayer(*from) ? from + 1 : std::find_if(from, parts.end(), isLayer);
        if (to - from == 1)
            cuts.push_back(cutOf({from, to}));
        else
            addClusters(poster, {from, to}, gap, cuts);
        from = to;
    }
    return cuts;
}

/// Opens each group that lies on several islands.
void openAcrossIslands(const Poster& poster, const Parts& parts, const Islands& islands, Parts& opened) {
    for (const PosterPart& part : parts) {
        if (poster.isGroup(part) && islandsUnder(part, islands).size() > 1)
            openAcrossIslands(poster, poster.partsOf(part.element), islands, opened);
        else
            opened.push_back(part);
    }
}

std::vector<std::vector<cv::Point>> outlineOf(const Islands& islands, int label, const cv::Rect& bounds) {
    const cv::Rect window = (bounds + cv::Size(4, 4) - cv::Point(2, 2)) & cv::Rect({}, islands.labels.size());
    // Contours run through the cells' top left corners, so the far sides need one more cell.
    cv::Mat1b own;
    cv::copyMakeBorder(islands.labels(window) == label, own, 0, 1, 0, 1, cv::BORDER_CONSTANT, 0);
    cv::dilate(own, own, cv::Mat1b::ones(2, 2));
    std::vector<std::vector<cv::Point>> outline;
    cv::findContours(own, outline, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE, window.tl());
    return outline;
}

/// A path or a picture that lies on several islands, as a traced sheet does, goes to each with a clip. A text
/// stays whole.
Cuts cutByShapes(const Poster& poster, const Parts& top, double gap, const QString& path) {
    const cv::Mat1b ink = alphaOf(poster.render(cutOf(top).elements, poster.grid()));
    Islands islands = findShapes(ink, gap);
    Parts parts;
    openAcrossIslands(poster, top, islands, parts);
    IslandSets sets(islands.count);
    for (const PosterPart& part : parts) {
        if (poster.isText(part))
            sets.join(islandsUnder(part, islands));
    }
    for (int& label : islands.labels)
        label = sets.leaderOf(label);

    const std::vector<cv::Rect> bounds = boundsOf(islands, ink);
    checkPieceCount(std::ranges::count(bounds, false, &cv::Rect::empty), path);
    Cuts cuts(bounds.size());
    for (const PosterPart& part : parts) {
        const std::set<int> labels = islandsUnder(part, islands);
        for (const int label : labels) {
            PosterCut& cut = cuts[label];
            cut.elements.push_back(part.element);
            cut.bounds |= labels.size() > 1 ? bounds[label] : part.bounds;
            if (labels.size() > 1 && cut.outline.empty() && !bounds[label].empty())
                cut.outline = outlineOf(islands, label, bounds[label]);
        }
    }
    std::erase_if(cuts, [](const PosterCut& cut) { return cut.bounds.empty(); });
    return cuts;
}

Cuts cutApart(const Poster& poster, const Parts& parts, const SplitOptions& options, const QString& path) {
    const double gap = gapFor(poster.size(), options) * poster.cellsPerPixel();
    if (options.by == SplitBy::Shapes)
        return cutByShapes(poster, parts, gap, path);
    Cuts cuts = cutByLayers(poster, parts, gap);
    if (cuts.size() < 2)
        cuts = cutByShapes(poster, parts, gap, path);
    if (cuts.size() < 2) {
        cuts.clear();
        for (const PosterPart& part : parts)
            cuts.push_back(cutOf({&part, 1}));
    }
    return cuts;
}

/// The one opaque colour of an image, if it has no other inside its edge.
QColor plainColorOf(const QImage& image) {
    const QRgb first = image.pixel(image.rect().center());
    for (int y = 1; y < image.height() - 1; ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        if (std::any_of(row + 1, row + std::max(1, image.width() - 1),
                        [first](QRgb pixel) { return pixel != first; }))
            return {};
    }
    return qAlpha(first) == 255 ? QColor(first) : QColor();
}

} // namespace

SplitPicture splitSvg(const SourceFile& file, Sources& sources, const SplitOptions& options) {
    SvgFile svg = readSvg(file.bytes, file.path, sources);
    SplitPicture split{.size = svg.canvas.naturalSize, .warnings = svg.warnings};
    const Poster poster(std::move(svg), file.path, options.stop);
    Parts backdrop;
    const Parts parts = topLevelParts(poster, options.by, backdrop);
    if (parts.empty())
        throw InputError(file.path, "the picture is blank");
    if (!backdrop.empty()) {
        const PosterCut cut{cutOf(backdrop).elements, poster.grid()};
        split.backdrop = poster.cutOut(cut);
        split.backdrop->name = "Background";
        split.backdropColor = plainColorOf(poster.render(cut.elements, cut.bounds));
    }

    const Cuts cuts = cutApart(poster, parts, options, file.path);
    checkPieceCount(cuts.size(), file.path);
    std::int64_t bytes = 0;
    for (const PosterCut& cut : cuts) {
        throwIfStopped(options.stop);
        bytes += split.pieces.emplace_back(poster.cutOut(cut)).bytes.size();
        if (bytes > limits::fileBytes)
            throw InputError(
                file.path, QString("its pieces would pass the limit of %1 MB").arg(limits::fileBytes >> 20));
    }
    if (!poster.looksLike(split))
        split.warnings
            << "the pieces do not look quite like the whole, in which layers blend or share an effect";
    return split;
}

} // namespace inlay
