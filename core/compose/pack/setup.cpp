#include "core/compose/pack/setup.h"

#include "core/compose/pack/choosing.h"
#include "core/compose/pack/clusters.h"
#include "core/compose/pack/digests.h"
#include "core/compose/pack/room.h"
#include "core/compose/pack/sizes.h"
#include "core/document/fields/common.h"
#include "core/document/fields/pack.h"
#include "core/document/kinds.h"
#include "core/layout/pack/spread.h"
#include "core/media/library.h"
#include "core/support/parallel.h"

namespace inlay::packing {
namespace {

/// Of each member's cell. A text among pictures has the size that it was given, unless it would not fit.
struct Scales {
    std::vector<const Member*> scaled;
    std::vector<double> relative; ///< of those
    double otherArea = 0;         ///< what the captions and the other members take
};

bool keepsSize(const Member& member, const Loaded& loaded, bool ofWords) {
    const bool hasAmount = sizesByColumn(loaded.group) && loaded.table && loaded.table->rowOf(*member.node);
    return member.node->kind() == NodeKind::Text && !ofWords && !hasAmount;
}

Size captionRoomOf(const Captions& captions, const QString& id) {
    const TextPtr caption = captions.drawings.value(id);
    return caption ? Box::of(caption->size()).grown(captions.style.font.size / 2).size() : Size();
}

/// Those that keep their size have their scale. The others get theirs from `applyFill`.
Scales addElements(Setup& setup, const Loaded& loaded, QStringList& warnings) {
    constexpr double captionBulk = 0.75; // a caption's room includes some of the gap around it
    constexpr double mostShare = 0.9;    // of the container's sides
    const bool ofWords = areWords(setup.members);
    const bool mayTurn = loaded.captions.drawings.isEmpty();
    if (!mayTurn && loaded.group.get(field::rotate) > 0)
        warnings << "elements do not turn in a plate with captions";
    Scales scales;
    for (const Member* member : setup.members) {
        const Node& node = *member->node;
        const auto pin = node.find(field::pin);
        const bool isKept = keepsSize(*member, loaded, ofWords);
        const Size ink = member->cutout->shape->bounds().size();
        const double scale =
            std::min(node.get(field::relativeSize), mostShare * fitted(ink, loaded.area).w / ink.w);
        setup.problem.elements.push_back(
            {.shape = member->cutout->shape,
             .scale = scale,
             .angle = node.get(field::rotation),
             .turn = pin || node.get(field::upright) || !mayTurn ? 0 : loaded.group.get(field::rotate),
             .pin = pin ? std::optional(Box::of(loaded.size).pointAt(*pin)) : std::nullopt,
             .pivot = Box::of(member->cell).centre(),
             .pocket = member->cutout->look.pocket,
             .keepsSize = isKept});
        if (pin)
            setup.summary.pinned << node.id;
        if (!isKept)
            scales.scaled.push_back(member);
        else if (scale < node.get(field::relativeSize))
            warnings << QString("%1 is larger than the plate, so it is drawn smaller").arg(quotedName(node));
        scales.otherArea += isKept ? bulkOf(*member) * scale * scale
                                   : captionBulk * captionRoomOf(loaded.captions, node.id).area();
    }
    scales.relative = relativeScales(loaded.group, scales.scaled, loaded.joined(), warnings);
    return scales;
}

void applyFill(Setup& setup, const Node& group, const Scales& scales) {
    constexpr double rimShare = 0.07; // a cluster has more rim, for its area, than a whole plate
    const double area = setup.problem.container.area();
    const double otherShare = scales.otherArea / area + (setup.problem.hasClusters() ? rimShare : 0);
    const double fill =
        group.get(field::densest)
            ? field::fill.max
            : group.find(field::fill).value_or(comfortableFill(scales.scaled, scales.relative, otherShare));
    const double factor = std::sqrt(fill * area / inkAreaOf(scales.scaled, scales.relative));
    auto relative = scales.relative.begin();
    for (pack::Element& element : setup.problem.elements)
        if (!element.keepsSize)
            element.scale = *relative++ * factor;
    setup.summary.fill = fill;
}

std::vector<Footprint> footprintsOf(const Setup& setup, const Captions& captions) {
    constexpr double gapShare = 0.15; // of the spacing
    std::vector<Footprint> footprints;
    for (std::size_t i = 0; i < setup.members.size(); ++i) {
        const Member& member = *setup.members[i];
        const pack::Element& element = setup.problem.elements[i];
        const Size caption = captionRoomOf(captions, member.node->id);
        const Size ink = element.shape->bounds().size() * element.scale;
        const double side = std::sqrt(bulkOf(member)) * element.scale + gapShare * setup.problem.spacing();
        footprints.push_back({member.node,
                              side * side + 1.5 * caption.area(),
                              {std::max(ink.w, caption.w), ink.h + caption.h},
                              element.pin});
    }
    return footprints;
}

/// Returns the rooms that the container must be cut down to, if the group or its order asks for clusters.
std::vector<Box> addClusters(Setup& setup, const Loaded& loaded, MediaLibrary& media, QStringList& warnings) {
    Summary& summary = setup.summary;
    QStringList columns = loaded.group.get(field::clusterBy);
    const auto& terms = summary.order.terms;
    const bool byPins =
        columns.isEmpty() && !terms.empty() && terms.front().direction == pack::Direction::Clusters;
    if (byPins)
        columns << terms.front().feature;
    if (columns.isEmpty())
        return {};
    const std::vector<Footprint> footprints = footprintsOf(setup, loaded.captions);
    Clustering clustering =
        cluster(loaded, columns, byPins, footprints, setup.problem.container, media, warnings);
    for (std::size_t i = 0; i < footprints.size(); ++i)
        setup.problem.elements[i].cell = clustering.rooms[i];
    std::vector<Box> rooms;
    for (const Cluster& each : clustering.clusters)
        if (each.path.size() == columns.size())
            rooms.push_back(each.room);
    summary.clusters = std::move(clustering.clusters);
    return rooms;
}

void addCaptions(Setup& setup, const Captions& captions, MediaLibrary& media) {
    forEachInParallel(captions.drawings.isEmpty() ? 0 : setup.members.size(), [&](std::size_t i) {
        pack::Element& element = setup.problem.elements[i];
        if (const TextPtr caption = captions.drawings.value(setup.members[i]->node->id))
            element.shape =
                outlineWithCaption(*setup.members[i], element.scale, element.angle, caption, media);
    });
}

void setEffort(pack::Problem& problem, const Loaded& loaded, bool dragging) {
    const Node& group = loaded.group;
    if (!dragging && (group.get(field::densest) || group.has(field::fill)))
        problem.effort = group.get(field::densest) ? pack::Effort::Utmost : pack::Effort::Some;
    problem.seed = static_cast<unsigned>(group.get(field::shuffle));
    // Sizes that stand for something must keep their ratios, and captions their one size, but neither should
    // pulse under the pointer.
    const bool keepsRatios = !group.get(field::sizeBy).isEmpty() || !loaded.captions.drawings.isEmpty();
    problem.yield = !keepsRatios ? pack::Yield::Pinned : dragging ? pack::Yield::Nothing : pack::Yield::All;
}

} // namespace

Setup setUp(const Loaded& loaded, const LayoutResult& earlier, bool dragging, MediaLibrary& media) {
    constexpr double usualGapShare = 0.03; // of the spacing
    constexpr double obstacleShare = 0.1;
    const Node& group = loaded.group;
    Setup setup;
    Summary& summary = setup.summary;
    pack::Problem& problem = setup.problem;
    for (const Member& member : loaded.members)
        if (!member.fixed && member.cutout->shape)
            setup.members.push_back(&member);
    problem.container = pack::Container(loaded.area);
    summary.container = loaded.area;
    if (setup.members.empty())
        return setup;

    const double spacing = std::sqrt(loaded.area.area() / setup.members.size());
    problem.gap =
        group.find(field::minGap).value_or(std::min(field::minGap.fallback, usualGapShare * spacing));
    const auto containerWithin = [&](std::span<const Box> rooms) {
        return containerOf(group, loaded.area, loaded.shape, loaded.members,
                           problem.gap + obstacleShare * spacing, rooms, media);
    };
    problem.container = containerWithin({});
    summary.container = problem.container.bounds();
    setEffort(problem, loaded, dragging);

    QStringList warnings = loaded.table ? loaded.table->warnings() : QStringList();
    const Scales scales = addElements(setup, loaded, warnings);
    applyFill(setup, group, scales);

    std::vector<double> sizes;
    std::ranges::transform(problem.elements, std::back_inserter(sizes), &pack::Element::scale);
    const Traits traits(group, setup.members, sizes, loaded.joined(), warnings);
    setup.features.assign(traits.features().begin(), traits.features().end());
    summary.features = traits.names();
    summary.categories = traits.categoryNames();
    const Summary was = readSummary(earlier.notes);
    pack::impose(problem, chooseRule(setup, group, traits, dragging ? &was : nullptr), traits.features());

    if (const std::vector<Box> rooms = addClusters(setup, loaded, media, warnings); !rooms.empty()) {
        problem.roomForPins = std::exchange(problem.container, containerWithin(rooms));
        applyFill(setup, group, scales);
    }
    summary.basis = basisOf(loaded, summary);
    summary.task = taskOf(setup, loaded.captions);
    const bool goesOn = dragging || (was.task == summary.task && !earlier.inputs.isEmpty());
    shrinkPictures(setup, goesOn && !loaded.captions.drawings.isEmpty() ? was.shrink : 1, loaded.captions,
                   media);

    warnings.removeDuplicates();
    for (const QString& warning : std::as_const(warnings))
        summary.problems.push_back({Problem::Severity::Warning, group.id, warning});
    return setup;
}

void shrinkPictures(Setup& setup, double factor, const Captions& captions, MediaLibrary& media) {
    for (pack::Element& element : setup.problem.elements)
        element.scale *= element.keepsSize ? 1 : factor;
    setup.summary.shrink *= factor;
    addCaptions(setup, captions, media);
}

} // namespace inlay::packing
