#include "app/cli/verbs.h"
#include "core/compose/cells.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"
#include "core/import/multi_view.h"

namespace inlay {
namespace {

Document compactDocument(const Arguments& arguments, MediaLibrary& media) {
    const std::optional<double> margin = arguments.read("margin", field::margin);
    const Fit fit = arguments.read("fit", field::fit).value_or(Fit::None);
    Document document = openViews(arguments.onlyFile(), media);

    Node& root = document.root;
    if (!givesCells(root))
        wrapRoot(root);
    // In a content group, frames mean a hand arrangement.
    const bool byHand = isHandArranged(root);
    const Size size = paddedArea(document.pageSize(), document.page.get(field::pageMargin)).size();
    for (Node& child : root.children) {
        if (!byHand)
            child.remove(field::frame);
        else if (!child.has(field::frame))
            child.set(field::frame, paddedArea(size, root.get(field::padding)));
    }
    root.set(field::layout, Layout::Content);
    // A field that is written needlessly would set a saved layout running again.
    if (margin && *margin != root.get(field::margin))
        root.set(field::margin, *margin);
    if (fit != root.get(field::fit))
        root.set(field::fit, fit);
    return document;
}

} // namespace

Verb compactVerb() {
    return {"compact",
            "FILE",
            "Close up a grid or a hand arrangement by its ink",
            {{"margin", "The least distance between inks.", "PX"},
             {"fit", "Keep sizes and page (none), enlarge to the page (page) or cut the page (crop).",
              "none|page|crop"}},
            compactDocument};
}

} // namespace inlay
