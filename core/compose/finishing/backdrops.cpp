#include "core/compose/finishing/backdrops.h"

#include "core/compose/leaf.h"
#include "core/document/fields/surface.h"
#include "core/document/kinds.h"
#include "core/media/adjusted_picture.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

Node croppedToCover(Node picture, Size box, const Context& context) {
    try {
        const Box whole = Box::of(pictureOf(picture, context)->drawing->size());
        const Box kept = fitted(box, whole);
        const PictureAdjustments adjustments = adjustmentsOf(picture);
        picture.set(field::crop, Box::between(adjustments.toFile(whole.shareAt(kept.origin())),
                                              adjustments.toFile(whole.shareAt(kept.pointAt({1, 1})))));
        return picture;
    } catch (const InputError&) {
        return picture; // and drawing it reports the fault
    }
}

} // namespace

Box backdropBoxOf(const Properties& backdrop, Size page) {
    return Transform({1, 1}, {Box::of(page)})
        .map(Pose{backdrop.find(field::pageShare).value_or(Box{0, 0, 1, 1})})
        .box;
}

void addBackdrops(PageWork& work) {
    std::ptrdiff_t depth = 0;
    for (const Node& node : work.floating) {
        const Box box = intersected(backdropBoxOf(node, work.page.size), Box::of(work.page.size));
        if (!isBackdrop(node) || box.empty())
            continue;
        work.add(work.draw(isPicture(node) ? croppedToCover(node, box.size(), work.context) : node, {box}));
        auto& items = work.page.items;
        std::rotate(items.begin() + depth++, items.end() - 1, items.end());
    }
}

} // namespace inlay
