#include "app/cli/verbs.h"
#include "core/compose/cells.h"
#include "core/compose/fill/variants.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"
#include "core/document/margins.h"
#include "core/import/multi_view.h"

namespace inlay {
namespace {

void takeVariant(Document& document, std::size_t number, Size size, const QString& file,
                 MediaLibrary& media) {
    const std::vector<Node> variants = variantsOf(document, document.root.id, size, media);
    if (number > variants.size()) {
        throw InputError(file,
                         QString("there is no variant %1: besides its own arrangement, which is 0, it has %2")
                             .arg(number)
                             .arg(variants.size()));
    }
    applyVariant(document, variants[number - 1]);
}

Document compactDocument(const Arguments& arguments, MediaLibrary& media) {
    const std::optional<double> margin = arguments.read("margin", field::margin);
    constexpr NumberField variantNumber{"variant", 0, 0, 1000};
    const std::optional<double> variant = arguments.read("variant", variantNumber);
    const Fit fit = arguments.read("fit", field::fit).value_or(variant ? Fit::Fill : Fit::None);
    if (variant && (fit != Fit::Fill || *variant != std::floor(*variant)))
        throw UsageError("--variant takes a whole number, and works only with --fit fill");
    Document document = openViews(arguments.onlyFile(), media);

    Node& root = document.root;
    if (!givesCells(root))
        wrapRoot(root);
    if (fit == Fit::Fill && giveMarginsToFill(document))
        report(QString("the page has no margin, so it gets one of %1 px")
                   .arg(document.page.get(field::pageMargin)));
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
    if (variant > 0)
        takeVariant(document, static_cast<std::size_t>(*variant), size, arguments.onlyFile(), media);
    return document;
}

} // namespace

Verb compactVerb() {
    return {
        "compact",
        "FILE",
        "Close up a grid or a hand arrangement by its ink",
        {{"margin", "The least distance between inks.", "PX"},
         {"fit",
          "Keep sizes and page (none), resize pictures and charts to fill the page (fill), enlarge the whole "
          "to the page (page) or cut the page (crop).",
          "none|fill|page|crop"},
         {"variant", "Another arrangement of the same elements, from 1 to 5. It implies --fit fill.", "N"}},
        compactDocument};
}

} // namespace inlay
