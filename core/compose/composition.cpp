#include "core/compose/composition.h"

#include "core/compose/cells.h"
#include "core/document/fields/common.h"
#include "core/document/fields/page.h"
#include "core/document/schema.h"
#include "core/support/errors.h"

namespace inlay {

Composition::Composition(Document document, MediaLibrary& media, ComposeOptions options)
    : document_(std::move(document)), options_(std::move(options)), sources_(media.files, document_),
      area_(paddedArea(document_.pageSize(), document_.page.get(field::pageMargin))),
      root_(makeArranger(document_.root, area_.size(), {document_, options_, media, sources_})) {
    media.cache.age();
}

void Composition::step() {
    throwIfStopped(options_.stop);
    if (!settled())
        root_->step();
}

void Composition::finish() {
    while (!settled())
        step();
}

Frame Composition::frame() const {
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
    // A hidden element is not read, but its copy may be all that is left of its file.
    FileCopies copies = frame.copies;
    forEachNode(document.root, [&](const Node& node) {
        if (!node.get(field::hidden))
            return;
        Node hidden = node;
        changeLinks(hidden, [&](const QString& path) {
            if (!copies.contains(path) && document.copies.contains(path))
                copies.insert(path, document.copies.value(path));
            return path;
        });
    });
    document.copies = copies;
    document.results = frame.results;
    return document;
}

} // namespace inlay
