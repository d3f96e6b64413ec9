#include "app/cli/verbs.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/import/open.h"
#include "core/import/split/split.h"
#include "core/media/picture.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

namespace inlay {
namespace {

Document splitDocument(const Arguments& arguments, MediaLibrary& media) {
    constexpr ChoiceField<SplitBy> by{"by", SplitBy::Layers, splitByNames};
    constexpr NumberField gap{"gap", 0, 0, limits::pageSide};
    const SplitOptions options{arguments.read("by", by).value_or(by.fallback), arguments.read("gap", gap)};
    const Layout layout = arguments.read("layout", field::layout).value_or(Layout::Free);
    if (layout != Layout::Free && layout != Layout::Content && layout != Layout::Pack)
        throw arguments.badValue("layout", "free, content or pack");
    const QString path = arguments.onlyFile();
    if (!isPictureFile(path))
        throw InputError(path, "only a picture can be split (SVG, PNG, JPEG, WebP or GIF)");

    Document document = openFile(path, media);
    const Node picture = document.root.children.front();
    Sources sources(media.files, document);
    const SplitPicture split = splitPicture(picture.get(field::source), sources, options);
    for (const QString& warning : split.warnings)
        report("warning: " + path + ": " + warning);
    const QStringList ids = replaceByPieces(document, picture.id, document.pageSize(), split);
    findParent(document.root, ids.back())->set(field::layout, layout);
    return document;
}

} // namespace

Verb splitVerb() {
    return {
        "split",
        "PICTURE",
        "Split a poster into its layers, or a sheet into its shapes",
        {{"by", "An SVG's layers or top-level groups (the default), or the separate shapes of any picture.",
          "layers|shapes"},
         {"gap", "Ink that lies closer than this stays together. By default 0.4% of the longer side.", "PX"},
         {"layout", "Leave the pieces where they are (the default), close them up, or pack them.",
          "free|content|pack"}},
        splitDocument};
}

} // namespace inlay
