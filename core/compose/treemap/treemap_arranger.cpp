#include "core/compose/treemap/treemap_arranger.h"

#include "core/compose/fingerprint.h"
#include "core/compose/plain_group.h"
#include "core/compose/treemap/treemap_graphic.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/pack.h"
#include "core/media/library.h"

#include <deque>

namespace inlay {
namespace {

/// The treemap itself is there at once. Only what lies in its cells may take steps.
class TreemapArranger final : public Arranger {
public:
    TreemapArranger(const Node& group, Size size, const Context& context) {
        Sources own(&context.sources);
        const auto data = loadTreemapData(group, context.readingThrough(own));
        const CellChildren cellChildren = findCellChildren(group, data, context.media);
        const Fingerprint inputs = fingerprint(group, size, own);
        LayoutResult result{{}, size};
        inputs.stamp(result);

        const QByteArray key = settingsKey(group, size, context);
        const auto graphic =
            context.media.cache.get<TreemapGraphic>(key, context.sources, [&](Sources& reading) {
                const Context inner = context.readingThrough(reading);
                const LayoutResult saved = context.document.results.value(group.id);
                // Read again, so that the cache knows which file the graphic depends on.
                return std::make_shared<TreemapGraphic>(
                    drawTreemap(group, *loadTreemapData(group, inner), cellChildren, size,
                                inputs.holdsFor(saved) ? saved.poses : QMap<QString, Pose>(), inner));
            });
        Fragment ground = fragmentOf(*graphic, group, size);
        result.poses = graphic->poses;
        ground.results.insert(group.id, result);

        std::vector<Cell> cells;
        for (const auto& [leaf, room] : graphic->rooms) {
            if (!room.empty())
                cells.push_back(
                    {nodeFor(cellChildren.ofLeaf.at(leaf), group, data->hierarchy->path(leaf)), {room}});
        }
        cells_ = arrangeCells(std::move(ground), std::move(cells), context);
    }

    bool settled() const override { return cells_->settled(); }
    void step() override { cells_->step(); }

    Fragment fragment() const override {
        Fragment fragment = cells_->fragment();
        // A packing that the document does not hold cannot be selected.
        std::erase_if(fragment.regions, [this](const Region& region) {
            return std::ranges::find(packings_, region.id, &Node::id) != packings_.end();
        });
        std::erase_if(fragment.problems, std::not_fn(&Problem::isFault));
        return fragment;
    }

private:
    /// Several children in one cell are packed, by the treemap's own packing fields.
    const Node* nodeFor(const std::vector<const Node*>& cellChildren, const Node& group,
                        const QString& path) {
        if (cellChildren.size() == 1)
            return cellChildren.front();
        Node& packing = packings_.emplace_back();
        packing.id = group.id + '/' + path + '/';
        packing.set(field::layout, Layout::Pack);
        packing.copyFrom(group, std::tuple(field::fill, field::minGap, field::rotate, field::sizeBy));
        for (const Node* child : cellChildren) {
            packing.children.push_back(*child);
            packing.children.back().remove(field::pin);
        }
        return &packing;
    }

    std::deque<Node> packings_;
    ArrangerPtr cells_;
};

} // namespace

ArrangerPtr arrangeTreemap(const Node& group, Size size, const Context& context) {
    return std::make_unique<TreemapArranger>(group, size, context);
}

} // namespace inlay
