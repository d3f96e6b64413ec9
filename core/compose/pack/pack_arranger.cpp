#include "core/compose/pack/pack_arranger.h"

#include "core/compose/fingerprint.h"
#include "core/compose/pack/labels.h"
#include "core/compose/pack/messages.h"
#include "core/compose/pack/start.h"
#include "core/support/errors.h"

namespace inlay::packing {
namespace {

void addHints(std::vector<Hint>& hints, const pack::Plate& plate) {
    for (std::vector<Vec2>& cell : pack::Voronoi(plate).outlines())
        hints.push_back({Hint::Overlay::Cells, Hint::Shape::Polygon, std::move(cell)});
    for (int i = 0; i < plate.size(); ++i) {
        for (std::vector<Vec2> polygon : plate[i].shape().polygons()) {
            for (Vec2& point : polygon)
                point = plate[i].toPage(point);
            hints.push_back({Hint::Overlay::Ink, Hint::Shape::Polygon, std::move(polygon), plate.pinned(i)});
        }
    }
}

void listColumns(Summary& summary, const JoinedTable* joined) {
    summary.columns.clear();
    summary.amounts.clear();
    for (const Column& column : joined ? std::span(joined->table().columns) : std::span<const Column>()) {
        if (column.kind == ColumnKind::Number && !summary.columns.isEmpty())
            summary.amounts << column.name;
        summary.columns << column.name;
    }
}

class PackArranger final : public Arranger {
public:
    PackArranger(const Node& group, Size size, const Context& context, Sources& own);

    bool settled() const override { return begun_ && (kept_ || !solver_ || solver_->settled()); }
    void step() override;
    Fragment fragment() const override;

private:
    bool membersSettled() const;
    void begin();
    void keepCaptionSize();
    void holdSizes(QMap<QString, Pose>& poses, Summary& summary) const;
    LayoutResult keptResult() const;
    LayoutResult result() const;

    const ComposeOptions& options_;
    MediaLibrary& media_;
    LayoutResult earlier_;
    Loaded loaded_;
    Fingerprint inputs_;
    bool kept_;          ///< the document's result still holds, so nothing is solved
    bool begun_ = false; ///< the members' own layouts have settled
    Setup setup_;
    int refits_ = 0;
    std::optional<pack::Solver> solver_;
};

PackArranger::PackArranger(const Node& group, Size size, const Context& context, Sources& own)
    : options_(context.options), media_(context.media), earlier_(context.document.results.value(group.id)),
      loaded_(load(group, size, earlier_, context.readingThrough(own))),
      inputs_(fingerprint(group, size, own)),
      kept_(inputs_.holdsFor(earlier_) && std::ranges::all_of(loaded_.members, [this](const Member& member) {
                return earlier_.poses.contains(member.node->id);
            })) {
    if (membersSettled())
        begin();
}

bool PackArranger::membersSettled() const {
    return std::ranges::all_of(loaded_.members,
                               [](const Member& member) { return member.arranger->settled(); });
}

/// A kept result needs a solver only for its hints.
void PackArranger::begin() {
    begun_ = true;
    if (kept_ && !options_.hints)
        return;
    traceLatecomers(loaded_.members, media_);
    try {
        setup_ = setUp(loaded_, earlier_, options_.dragging, media_);
    } catch (const InputError& error) {
        setup_.summary = readSummary(earlier_.notes);
        setup_.summary.problems = {{Problem::Severity::Error, loaded_.group.id, error.message()}};
    }
    listColumns(setup_.summary, loaded_.joined());
    if (!setup_.members.empty())
        solver_.emplace(setup_.problem, startFor(setup_, earlier_));
}

/// Where the solver had to shrink all, the pictures alone give way instead.
void PackArranger::keepCaptionSize() {
    constexpr int mostRefits = 6;
    constexpr double slack = 0.985;
    constexpr double leastShrink = 0.3;
    pack::State state = solver_->plate().state();
    const double factor = std::max(slack * std::pow(state.growth, 1.2), leastShrink / setup_.summary.shrink);
    if (state.growth >= 1 || factor > slack || loaded_.captions.drawings.isEmpty() || options_.dragging ||
        refits_++ >= mostRefits)
        return;
    shrinkPictures(setup_, factor, loaded_.captions, media_);
    setup_.problem.effort = pack::Effort::None;
    solver_.emplace(setup_.problem, pack::Start{std::move(state), pack::Stage::Settled});
}

void PackArranger::step() {
    if (begun_) {
        solver_->step();
        if (solver_->settled())
            keepCaptionSize();
        return;
    }
    for (const Member& member : loaded_.members)
        stepAll({&member.arranger, 1});
    if (membersSettled())
        begin();
}

/// A text that was saved with a broken word has a wider cell now, and must not be squeezed into its old box.
LayoutResult PackArranger::keptResult() const {
    constexpr double mostStretch = 0.02;
    LayoutResult result = earlier_;
    for (const Member& member : loaded_.members) {
        const Box box = earlier_.poses[member.node->id].box;
        if (member.node->kind() == NodeKind::Text && !member.fixed &&
            fitted(member.cell, box).area() < (1 - mostStretch) * box.area())
            result.poses[member.node->id].box = fitted(member.cell, box);
    }
    return result;
}

LayoutResult PackArranger::result() const {
    if (kept_)
        return keptResult();
    // Until the solver has placed them, members stay where they were, or else wait in rows.
    LayoutResult result{{}, loaded_.size, {}, earlier_.notes};
    const std::size_t count = loaded_.members.size();
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(count)));
    for (std::size_t i = 0; i < count; ++i) {
        const Member& member = loaded_.members[i];
        const Size cell = loaded_.size * (1.0 / columns);
        const std::size_t row = i / columns;
        const Pose waiting{fitted(member.cell, {cell.w * (i % columns), cell.h * row, cell.w, cell.h})};
        result.poses.insert(member.node->id,
                            member.fixed.value_or(earlier_.poses.value(member.node->id, waiting)));
    }
    if (!begun_)
        return result;

    Summary summary = setup_.summary;
    if (solver_) {
        const pack::Plate& plate = solver_->plate();
        for (int i = 0; i < plate.size(); ++i)
            result.poses.insert(setup_.members[i]->node->id, poseOf(*setup_.members[i], plate[i]));
        summary.growth = plate.growth();
        summary.fill *= std::pow(summary.growth * summary.shrink, 2);
        summary.rough = solver_->rough();
        if (solver_->settled() && !options_.dragging)
            std::ranges::move(messagesOn(loaded_, setup_, *solver_), std::back_inserter(summary.problems));
    }
    result.notes = toNotes(summary);
    if (settled() && !options_.dragging)
        inputs_.stamp(result);
    return result;
}

/// The solver sorts the elements while they are small. Showing that would make the plate collapse and grow
/// again, so they are drawn at their size, and pass over each other.
void PackArranger::holdSizes(QMap<QString, Pose>& poses, Summary& summary) const {
    const Summary was = readSummary(earlier_.notes);
    const double growth =
        earlier_.poses.isEmpty() ? 0 : std::min(solver_->ceiling(), was.rough ? 1 : was.growth);
    for (std::size_t i = 0; i < setup_.members.size() && growth > summary.growth; ++i) {
        const pack::Plate& plate = solver_->plate();
        const pack::Body body(plate.problem().elements[i], plate[static_cast<int>(i)].placement(), growth);
        poses.insert(setup_.members[i]->node->id, poseOf(*setup_.members[i], body));
    }
    summary.growth = std::max(summary.growth, growth);
}

Fragment PackArranger::fragment() const {
    const Node& group = loaded_.group;
    const LayoutResult placed = result();
    Summary summary = readSummary(placed.notes);
    QMap<QString, Pose> poses = placed.poses;
    if (!kept_ && solver_ && solver_->rough())
        holdSizes(poses, summary);
    Fragment fragment = emptyFragment(group, loaded_.size);
    Labels labels = labelsOf(loaded_, poses, summary, media_);
    fragment.items = std::move(labels.under);
    for (const Member& member : loaded_.members)
        fragment.append(member.arranger->fragment(), Transform(member.cell, poses[member.node->id]));
    std::ranges::move(labels.captions, std::back_inserter(fragment.items));
    if (options_.hints && solver_)
        addHints(fragment.hints, solver_->plate());
    std::ranges::copy(loaded_.faults, std::back_inserter(fragment.problems));
    std::ranges::copy(summary.problems, std::back_inserter(fragment.problems));
    fragment.results.insert(group.id, placed);
    return fragment;
}

} // namespace
} // namespace inlay::packing

namespace inlay {

ArrangerPtr arrangePack(const Node& group, Size size, const Context& context) {
    Sources own(&context.sources);
    return std::make_unique<packing::PackArranger>(group, size, context, own);
}

} // namespace inlay
