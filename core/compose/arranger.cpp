#include "core/compose/arranger.h"

#include "core/compose/content/content_arranger.h"
#include "core/compose/fill/fill_arranger.h"
#include "core/compose/leaf.h"
#include "core/compose/pack/pack_arranger.h"
#include "core/compose/plain_group.h"
#include "core/compose/treemap/treemap_arranger.h"
#include "core/compose/units/unit_chart.h"
#include "core/compose/zoomed.h"
#include "core/document/fields/group.h"
#include "core/document/kinds.h"
#include "core/media/hierarchy/from_json.h"
#include "core/media/library.h"
#include "core/media/table/table.h"
#include "core/support/errors.h"
#include "core/support/parallel.h"

#include "core/compose/label_room.h"
#include "core/compose/surface.h"
#include <atomic>

namespace inlay {
namespace {

class FixedArranger final : public Arranger {
public:
    explicit FixedArranger(Fragment fragment) : fragment_(std::move(fragment)) {}
    Fragment fragment() const override { return fragment_; }

private:
    Fragment fragment_;
};

/// Adds a group's table to its region.
class WithTable final : public Arranger {
public:
    WithTable(ArrangerPtr inner, std::shared_ptr<const Table> table)
        : inner_(std::move(inner)), table_(std::move(table)) {}

    bool settled() const override { return inner_->settled(); }
    void step() override { inner_->step(); }
    Fragment fragment() const override {
        Fragment fragment = inner_->fragment();
        fragment.regions.front().table = table_;
        return fragment;
    }

private:
    ArrangerPtr inner_;
    std::shared_ptr<const Table> table_;
};

/// Also for a group that failed, since choosing another column may mend it.
ArrangerPtr withTable(ArrangerPtr arranger, const Node& node, const Context& context) {
    if (!node.isGroup() || givesCells(node) || !node.has(field::table) || isTreeFile(node.get(field::table)))
        return arranger;
    std::shared_ptr<const Table> table;
    try {
        table = loadTable(node, context.sources, context.media.cache);
    } catch (const InputError&) {
        return arranger; // which has reported it
    }
    return std::make_unique<WithTable>(std::move(arranger), table);
}

using Arrange = ArrangerPtr (*)(const Node&, Size, const Context&);

template <Fragment (*Place)(const Node&, Size, const Context&)>
ArrangerPtr placedAtOnce(const Node& node, Size size, const Context& context) {
    return fixedArranger(Place(node, size, context));
}

ArrangerPtr arrangeByInk(const Node& group, Size size, const Context& context) {
    return fillsItsBox(group) ? arrangeFill(group, size, context) : arrangeContent(group, size, context);
}

/// In the order of NodeKind and of Layout.
constexpr auto leafArrangers =
    std::to_array<Arrange>({placedAtOnce<placePicture>, placedAtOnce<placeChart>, placedAtOnce<placeText>,
                            placedAtOnce<placeWireframe>, placedAtOnce<placeShape>});
constexpr auto layoutArrangers =
    std::to_array<Arrange>({arrangePlainGroup, arrangePlainGroup, arrangeByInk, arrangePack, arrangeTreemap,
                            placedAtOnce<placeUnits>});
static_assert(leafArrangers.size() == leafKindCount && layoutArrangers.size() == field::layoutNames.size());

Arrange arrangerFor(const Node& node) {
    return node.isGroup() ? layoutArrangers.at(static_cast<std::size_t>(node.get(field::layout)))
                          : leafArrangers.at(static_cast<std::size_t>(node.kind()));
}

ArrangerPtr arrangeOrMark(const Node& node, Size size, const Context& context) {
    try {
        const auto arrange = [&](Size own) {
            return withSurface(arrangerFor(node)(node, own, context), node, own, context);
        };
        return arrangeWithLabelRoom(node, size,
                                    [&](Size left) { return arrangeZoomed(node, left, arrange); });
    } catch (const InputError& error) {
        return fixedArranger(placeBrokenElement(node, size, error.message(), context));
    }
}

} // namespace

void Fragment::append(Fragment other, const Transform& transform) {
    problems.insert(problems.end(), other.problems.begin(), other.problems.end());
    results.insert(other.results);
    Contents::append(std::move(static_cast<Contents&>(other)), transform);
}

Fragment emptyFragment(const Node& node, Size size) {
    Fragment fragment;
    fragment.regions.push_back({node.id, {Box::of(size)}, size});
    return fragment;
}

ArrangerPtr fixedArranger(Fragment fragment) {
    return std::make_unique<FixedArranger>(std::move(fragment));
}

ArrangerPtr makeArranger(const Node& node, Size size, const Context& context) {
    throwIfStopped(context.options.stop);
    return withTable(arrangeOrMark(node, size, context), node, context);
}

std::vector<ArrangerPtr> makeArrangers(std::span<const Cell> cells, const Context& context) {
    std::vector<ArrangerPtr> arrangers(cells.size());
    std::atomic<int> done = 0;
    forEachInParallel(cells.size(), [&](std::size_t i) {
        arrangers[i] = makeArranger(*cells[i].node, cells[i].pose.box.size(), context);
        if (context.options.progress)
            context.options.progress(++done, static_cast<int>(cells.size()));
    });
    return arrangers;
}

bool allSettled(std::span<const ArrangerPtr> arrangers) {
    return std::ranges::all_of(arrangers, &Arranger::settled);
}

void stepAll(std::span<const ArrangerPtr> arrangers) {
    for (const ArrangerPtr& arranger : arrangers) {
        if (!arranger->settled())
            arranger->step();
    }
}

} // namespace inlay
