#include "core/compose/pack/labels.h"

#include "core/compose/pack/clusters.h"
#include "core/compose/pack/legend.h"
#include "core/document/fields/pack.h"

namespace inlay::packing {
namespace {

/// Cluster by cluster, and within each in bands from the top, as one reads.
void sortForReading(std::vector<const Member*>& members, const QMap<QString, Pose>& poses,
                    const Summary& summary) {
    const double band = std::sqrt(summary.container.area() / members.size());
    std::ranges::stable_sort(members, {}, [&](const Member* member) {
        const Vec2 centre = poses.value(member->node->id).box.centre();
        std::size_t cluster = 0;
        Box room = summary.container;
        for (std::size_t i = 0; i < summary.clusters.size(); ++i) {
            if (summary.clusters[i].cell.contains(centre)) {
                cluster = i;
                room = summary.clusters[i].room;
            }
        }
        const double bands = std::max(1.0, std::round(room.h / band));
        return std::tuple(cluster, std::clamp(std::floor(room.shareAt(centre).y * bands), 0.0, bands - 1),
                          centre.x);
    });
}

void addCaptions(Labels& labels, const Loaded& loaded, const QMap<QString, Pose>& poses,
                 const Summary& summary, MediaLibrary& media) {
    const Captions& captions = loaded.captions;
    std::vector<const Member*> members;
    for (const Member& member : loaded.members)
        if (member.cutout && member.cutout->shape && captions.drawings.contains(member.node->id))
            members.push_back(&member);
    // Until the plate has been set up, its elements wait without room for captions.
    if (members.empty() || summary.task.isEmpty())
        return;
    if (captions.numbered)
        sortForReading(members, poses, summary);
    const double em = captions.style.font.size;
    QStringList words;
    for (const Member* member : members) {
        const QString& id = member->node->id;
        words << captions.words[id];
        const TextPtr packed = captions.drawings[id];
        const TextPtr shown =
            captions.numbered ? letter(QString::number(words.size()), captions.style, em, media) : packed;
        const Box box =
            captionBoxOf(*member, poses.value(id), packed->size() * summary.growth, em * summary.growth);
        labels.captions.push_back(
            {id, shown, {Box::around(box.centre(), shown->size() * summary.growth)}, Item::Role::Caption});
    }
    if (captions.numbered && !loaded.keys.numbers.empty())
        labels.under.push_back({loaded.group.id,
                                drawNumberKey(words, loaded.keys, captions.style, media),
                                {loaded.keys.numbers},
                                Item::Role::Decoration});
}

} // namespace

Labels labelsOf(const Loaded& loaded, const QMap<QString, Pose>& poses, const Summary& summary,
                MediaLibrary& media) {
    const Node& group = loaded.group;
    Labels labels{drawClusters(loaded, summary.clusters, media)};
    if (auto legend = legendOf(group, loaded.size, loaded.area, summary))
        labels.under.push_back(std::move(*legend));
    const Box& strip = loaded.keys.sizes;
    if (const Column* column = loaded.table && !strip.empty()
                                   ? loaded.table->table().findColumn(group.get(field::sizeBy))
                                   : nullptr) {
        if (DrawingPtr key = drawSizeKey(*loaded.table, *column, loaded.members, poses, strip.size(),
                                         loaded.captions.style, media))
            labels.under.push_back({group.id, std::move(key), {strip}, Item::Role::Decoration});
    }
    addCaptions(labels, loaded, poses, summary, media);
    return labels;
}

} // namespace inlay::packing
