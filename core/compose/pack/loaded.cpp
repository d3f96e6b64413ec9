#include "core/compose/pack/loaded.h"

#include "core/compose/cells.h"
#include "core/compose/pack/legend.h"
#include "core/compose/pack/room.h"
#include "core/document/fields/group.h"
#include "core/document/fields/pack.h"
#include "core/document/style/house_style.h"
#include "core/media/library.h"
#include "core/support/errors.h"

namespace inlay::packing {

Loaded load(const Node& group, Size size, const LayoutResult& earlier, const Context& context) {
    Loaded loaded{group, size};
    // Returns the digests of the files that it read.
    const auto attempt = [&](const auto& read) {
        Sources own(&context.sources);
        try {
            read(own);
        } catch (const InputError& error) {
            loaded.faults.push_back({Problem::Severity::Error, group.id, error.message()});
        }
        QByteArray digests;
        for (const SourceFile& file : own.used())
            digests += file.digest;
        return digests;
    };
    if (group.has(field::table))
        loaded.tableDigest = attempt(
            [&](Sources& own) { loaded.table.emplace(loadTable(group, own, context.media.cache), group); });
    loaded.members = loadMembers(group, size, earlier, context);

    QStringList warnings;
    loaded.captions.style = captionStyleOf(group, size);
    if (loaded.faults.empty()) {
        attempt([&](Sources& /*own*/) {
            loaded.captions =
                readCaptions(group, size, loaded.members, loaded.joined(), context.media, warnings);
        });
    }
    const double padding = group.get(field::padding);
    loaded.keys = placeKeys(group, paddedArea(size, padding), loaded.captions, loaded.members.size(),
                            context.media, warnings);
    loaded.area = paddedArea(loaded.keys.plate.size(), legendWidthOf(group, size))
                      .translated(loaded.keys.plate.origin());
    loaded.shapeDigest = attempt(
        [&](Sources& own) { loaded.shape = loadShape(group, loaded.area, context.readingThrough(own)); });
    if (group.get(field::clusterTint))
        loaded.palette = houseStyleOf(context.document).get(field::palette);
    for (const QString& warning : std::as_const(warnings))
        loaded.faults.push_back({Problem::Severity::Warning, group.id, warning});
    return loaded;
}

} // namespace inlay::packing
