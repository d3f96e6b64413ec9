#include "core/compose/composition.h"

#include "core/compose/cells.h"
#include "core/compose/finishing/finishing.h"
#include "core/compose/label_room.h"
#include "core/compose/retarget/device_arranger.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/links.h"
#include "core/document/resolving.h"
#include "core/media/picture.h"
#include "core/support/errors.h"
#include "core/support/json.h"

namespace inlay {
namespace {

/// Labels keep this far from the edge of a page that has no margin.
constexpr double leastLabelMargin = 8;

/// Whether one of the document's charts or SVGs mentions a file of that name.
bool isMentioned(const QString& name, const Document& document) {
    bool found = false;
    forEachNode(document.root, [&](const Node& node) {
        const QString link = node.get(field::source);
        if (found || !(isChart(node) || isSvgFile(link)))
            return;
        const QByteArray text = document.copies.value(link) + compactJson(node.json());
        found = text.contains(name.toUtf8()) || text.contains(name.toUtf8().toPercentEncoding());
    });
    return found;
}

/// A hidden element is not read, but the copies of its file, and of the files that this names, may be all
/// that is left of them.
FileCopies unreadCopies(const Document& document, const Frame& frame) {
    const QStringList links = linksIn(document.root);
    const QSet<QString> linked(links.begin(), links.end());
    QSet<QString> namesRead;
    for (auto copy = frame.copies.begin(); copy != frame.copies.end(); ++copy)
        namesRead.insert(copy.key().section('/', -1));
    FileCopies copies = document.copies;
    copies.removeIf([&](const auto& copy) {
        const QString name = copy.key().section('/', -1);
        return !linked.contains(copy.key()) && (namesRead.contains(name) || !isMentioned(name, document));
    });
    return copies;
}

/// A hidden group is not composed, and must find its arrangement again when it is shown.
void keepHiddenResults(const Node& node, const LayoutResults& earlier, const QString& prefix,
                       LayoutResults& results) {
    if (!node.get(field::hidden)) {
        for (const Node& child : node.children)
            keepHiddenResults(child, earlier, prefix, results);
        return;
    }
    forEachNode(node, [&](const Node& part) {
        if (const QString key = prefix + part.id; earlier.contains(key) && !results.contains(key))
            results.insert(key, earlier[key]);
    });
}

} // namespace

Composition::Composition(Document document, MediaLibrary& media, ComposeOptions options)
    : document_(resolved(std::move(document), options.device)), options_(std::move(options)), media_(media),
      sources_(media.files, document_),
      area_(paddedArea(document_.pageSize(), document_.page.get(field::pageMargin))) {
    const Context context{document_, options_, media, sources_};
    floating_ = liftFloating(document_.root, options_.device.isEmpty() ? PageKind::Main : PageKind::Device);
    if (!options_.device.isEmpty()) {
        device_ = std::make_unique<DeviceArranger>(options_.device, floating_, context);
        return;
    }
    reserveLabelRoom(document_.root, floating_, PageKind::Main);
    root_ = makeArranger(document_.root, area_.size(), context);
    // Every edit composes the desktop page, so the cache's memory does not shorten with each preview.
    media.cache.age();
    media.files.age();
}

Composition::~Composition() = default;

bool Composition::settled() const {
    return device_ ? device_->settled() : root_->settled();
}

void Composition::step() {
    throwIfStopped(options_.stop);
    if (settled())
        return;
    if (device_)
        device_->step();
    else
        root_->step();
}

void Composition::finish() {
    while (!settled())
        step();
}

Frame Composition::desktopFrame() const {
    Fragment fragment = root_->fragment();
    Frame frame{.results = fragment.results, .settled = settled()};
    frame.scene.problems = fragment.problems;

    Page& page = frame.scene.pages.emplace_back();
    page.size = document_.pageSize();
    page.background = document_.page.get(field::background);
    Vec2 offset = area_.origin();
    if (fragment.crop) {
        const Box cropped = fragment.crop->grown(area_.x);
        page.size = cropped.size();
        offset = -cropped.origin();
    }
    page.append(std::move(static_cast<Contents&>(fragment)), Transform::translation(offset));

    const Context context{document_, options_, media_, sources_};
    PageWork work(page, document_.root, floating_, context);
    work.area = paddedArea(page.size, std::max(area_.x, leastLabelMargin));
    finishPage(work, frame.settled && !options_.dragging);
    std::ranges::move(work.problems, std::back_inserter(frame.scene.problems));
    frame.results.insert(work.results);
    return frame;
}

Frame Composition::frame() const {
    Frame frame = device_ ? device_->frame() : desktopFrame();
    keepHiddenResults(document_.root, document_.results, device_ ? resultKeyOf(options_.device) : QString(),
                      frame.results);
    if (const QString gone = sources_.missingLinksWarning(); !gone.isEmpty())
        frame.scene.problems.push_back({Problem::Severity::Warning, {}, gone});
    const auto used = sources_.used();
    for (auto file = used.begin(); file != used.end(); ++file) {
        frame.paths << file->path;
        if (!file->digest.isEmpty())
            frame.copies.insert(file.key(), file->bytes);
    }
    return frame;
}

Frame compose(const Document& document, MediaLibrary& media, ComposeOptions options) {
    Composition composition(document, media, std::move(options));
    composition.finish();
    return composition.frame();
}

Document withResults(Document document, const Frame& frame) {
    if (!frame.plan)
        document.copies = unreadCopies(document, frame);
    document.copies.insert(frame.copies);

    const std::vector<Device> devices = devicesOf(document);
    const QString composed = frame.plan ? frame.plan->device : QString();
    document.results.removeIf([&](const auto& result) {
        const auto owner = std::ranges::find_if(
            devices, [&](const Device& device) { return result.key().startsWith(resultKeyOf(device.id())); });
        return (owner != devices.end() ? owner->id() : QString()) == composed;
    });
    document.results.insert(frame.results);
    return document;
}

} // namespace inlay
