#include "app/cli/data_flags.h"
#include "app/cli/verbs.h"
#include "core/document/fields/units.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

void applyCount(const Arguments& arguments, Node& root) {
    if (arguments.text("count").toDouble() > limits::rows)
        throw InputError(
            QString("%1 units are more than the limit of %2").arg(arguments.text("count")).arg(limits::rows));
    arguments.apply("count", field::count, root);
    const double count = root.get(field::count);
    const bool mayBeFraction = arguments.has("part") && arguments.files().isEmpty();
    if (count == 0 || (count != std::floor(count) && !mayBeFraction))
        throw arguments.badValue("count", "a whole number above 0");
}

Document unitsDocument(const Arguments& arguments, MediaLibrary& /*media*/) {
    const QString table = arguments.files().isEmpty() ? QString() : arguments.onlyFile();
    if (table.isEmpty() && (!arguments.has("count") || arguments.has("value") || arguments.has("category")))
        throw UsageError("name a table, or give just a --count");
    if (!table.isEmpty() && arguments.has("count") && arguments.has("per-unit"))
        throw UsageError("with a table, give either --count or --per-unit");

    Document document = graphicDocument(arguments, Layout::Units, table);
    Node& root = document.root;
    applyCount(arguments, root);
    arguments.apply("category", field::category, root);
    arguments.apply("aspect", field::unitAspect, root);
    if (arguments.has("gap")) {
        root.set(field::unitGap, arguments.pair("gap", arguments.text("gap"), ','));
        if (!GapField::expected(root.raw(field::unitGap)).isEmpty())
            throw arguments.badValue("gap", "RX,RY, each from 0 to 100");
    }
    if (arguments.has("side-by-side"))
        root.set(field::sideBySide, true);
    return document;
}

} // namespace

Verb unitsVerb() {
    const QList<QCommandLineOption> own{
        {"category", "The column that colours the units.", "COLUMN"},
        {"count", "How many units. A table's categories share them out.", "N"},
        {"aspect", "A unit's width over its height.", "W_OVER_H"},
        {"gap", "Between units, as shares of their width and height.", "RX,RY"},
        {"side-by-side", "Give each category a block of its own."}};
    return {"units", "[TABLE]", "Draw a count as equal marks or icons", own + graphicOptions(),
            unitsDocument};
}

} // namespace inlay
