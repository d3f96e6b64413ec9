#include "core/compose/fill/fill_arranger.h"

#include "core/compose/cells.h"
#include "core/compose/content/hints.h"
#include "core/compose/content/outcome.h"
#include "core/compose/fill/fill_notes.h"
#include "core/compose/fill/fill_setup.h"
#include "core/compose/fill/nesting.h"
#include "core/compose/fingerprint.h"
#include "core/compose/problem_notes.h"
#include "core/document/kinds.h"
#include "core/media/library.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

/// A step of the way to `goal`, which arrives once it is near.
Pose easedTowards(const Pose& pose, const Pose& goal) {
    constexpr double ease = 0.2;
    constexpr double near = 0.75;
    const Box& from = pose.box;
    const Box& to = goal.box;
    if (length(to.origin() - from.origin()) + length({to.w - from.w, to.h - from.h}) < near)
        return goal;
    return {{std::lerp(from.x, to.x, ease), std::lerp(from.y, to.y, ease), std::lerp(from.w, to.w, ease),
             std::lerp(from.h, to.h, ease)},
            goal.rotation};
}

class FillArranger final : public Arranger {
public:
    FillArranger(const Node& group, Size size, const Context& context);

    bool settled() const override { return stage_ == Stage::Settled; }
    void step() override;
    Fragment fragment() const override;

private:
    enum class Stage {
        Loading,   ///< nested layouts settle, so that their ink is known
        Searching, ///< the elements follow the best layout so far
        Drawing,   ///< charts and nested layouts settle at their new sizes
        Nesting,   ///< drifting elements settle by their ink
        Settled
    };

    bool keepEarlier();
    void startSearch();
    void search();
    void aimAtBest();
    void startNesting();
    void finish();
    LayoutResult result() const;

    const Node& group_;
    Size size_;
    Members members_;
    LayoutResult earlier_;
    /// For making elements again, when the composition's own are no longer to be had.
    Sources sources_;
    Context context_;
    std::optional<FillChildren> children_;
    Fingerprint inputs_;
    Stage stage_ = Stage::Loading;
    bool kept_ = false; ///< the document's result still holds, so nothing is solved
    RoughPage page_;
    std::optional<fill::Solver> solver_;
    std::optional<Nesting> nesting_;
    Drift drift_;
    std::vector<Pose> goals_;
    std::vector<Pose> poses_;
    std::vector<Problem> problems_;
};

FillArranger::FillArranger(const Node& group, Size size, const Context& context)
    : group_(group), size_(size), members_(membersOf(group, size)),
      earlier_(context.document.results.value(group.id)), sources_(context.media.files, context.document),
      context_(context.readingThrough(sources_)), drift_{std::vector<bool>(members_.cells.size())} {
    Sources own(&context.sources);
    children_.emplace(members_.cells, earlier_, context.readingThrough(own));
    inputs_ = fingerprint(group, size, own);
    for (const Cell& cell : members_.cells)
        poses_.push_back(cell.pose);
    if (!keepEarlier() && children_->readyToTrace())
        startSearch();
}

bool FillArranger::keepEarlier() {
    const auto isPlaced = [&](const Cell& cell) { return !earlier_.poses.value(cell.node->id).box.empty(); };
    kept_ = inputs_.holdsFor(earlier_) && std::ranges::all_of(members_.cells, isPlaced) &&
            guidesStillHold(earlier_.notes, guidesAcross(group_, context_.document));
    if (!kept_)
        return false;
    for (std::size_t i = 0; i < poses_.size(); ++i)
        poses_[i] = earlier_.poses[members_.cells[i].node->id];
    problems_ = readProblems(earlier_.notes);
    inputs_.stamp(earlier_);
    children_->resize(poses_, true, context_);
    stage_ = Stage::Drawing;
    if (children_->settled())
        startNesting();
    return true;
}

void FillArranger::startSearch() {
    page_ = setUpFill(group_, size_, members_, children_->roughContents(), context_);
    fill::Start start = readStart(earlier_.notes, page_);
    start.quick = context_.options.dragging && !start.steered;
    const bool warm = start.earlier.has_value();
    solver_.emplace(page_.problem, std::move(start));
    stage_ = Stage::Searching;
    aimAtBest();
    for (std::size_t i = 0; i < poses_.size(); ++i) {
        const Pose rough = page_.mounts[i].poseOf(page_.problem.elements[i].rough);
        const Pose before = earlier_.poses.value(members_.cells[i].node->id);
        // What is dragged must keep up with the pointer, and a picture that was swapped has a new shape.
        const bool jumps = fixedCorner(members_.cells[i], size_) ||
                           (warm && page_.problem.elements[i].kind == fill::Kind::Picture &&
                            std::abs(before.box.w * rough.box.h - before.box.h * rough.box.w) > rough.box.h);
        poses_[i] = jumps ? goals_[i] : warm && !before.box.empty() ? before : rough;
    }
}

void FillArranger::aimAtBest() {
    const fill::Trial& best = solver_->best();
    goals_.clear();
    for (std::size_t i = 0; i < poses_.size(); ++i)
        goals_.push_back(page_.mounts[i].poseOf(best.placement.boxes[i]));
    drift_ = driftIn(page_, best, members_.cells);
    children_->resize(goals_, false, context_);
}

void FillArranger::search() {
    if (!solver_->settled()) {
        const double before = solver_->best().cost;
        solver_->step();
        if (solver_->settled() || solver_->best().cost != before)
            aimAtBest();
    }
    bool arrived = true;
    for (std::size_t i = 0; i < poses_.size(); ++i) {
        Pose goal = goals_[i];
        // After an edit, what will drift waits where it is, instead of going to its cell and back.
        if (drift_.drifters[i] && areFillNotes(earlier_.notes))
            goal.box = Box::of(goal.box.size()).translated(poses_[i].box.origin());
        poses_[i] = easedTowards(poses_[i], goal);
        arrived = arrived && poses_[i] == goal;
    }
    if (!arrived || !solver_->settled())
        return;
    // Drawing a chart takes longer than a frame of a drag.
    children_->resize(goals_, !context_.options.dragging, context_);
    stage_ = Stage::Drawing;
}

/// A result that is kept, or in which nothing drifts, needs the ink solver only for its hints.
void FillArranger::startNesting() {
    const bool drifts = std::ranges::find(drift_.drifters, true) != drift_.drifters.end();
    if (drifts || context_.options.hints) {
        std::vector<Cell> cells = members_.cells;
        for (std::size_t i = 0; i < cells.size(); ++i)
            cells[i].pose = kept_ ? poses_[i] : goals_[i];
        nesting_.emplace(group_, size_, std::move(cells), *children_, drift_, context_);
    }
    if (drifts)
        stage_ = Stage::Nesting;
    else
        finish();
}

void FillArranger::finish() {
    stage_ = Stage::Settled;
    if (kept_)
        return;
    std::vector<int> misfits;
    if (nesting_) {
        problems_ = nesting_->problems();
        misfits = nesting_->misfits();
        // Traced ink is coarser than the fill's own measure, by which an element may still fit in its cell.
        fill::Placement drifted = solver_->best().placement;
        for (std::size_t i = 0; i < poses_.size(); ++i)
            drifted.boxes[i] = page_.mounts[i].boxOf(poses_[i].box);
        std::erase_if(misfits, [&](int i) { return isClear(page_.problem, drifted, i); });
    }
    fill::Placement placement = solver_->best().placement;
    for (std::size_t i = 0; i < poses_.size(); ++i) {
        if (drift_.drifters[i])
            placement.boxes[i] = {};
    }
    for (const int offender : offendersIn(page_.problem, *solver_->best().structure, placement))
        misfits.push_back(offender);
    std::ranges::sort(misfits);
    for (const int i : misfits) {
        const Cell& cell = members_.cells[i];
        const double margin = page_.problem.elements[i].margin;
        const Misfit cause = fixedCorner(cell, size_) ? Misfit::Fixed
                             : drift_.drifters[i]     ? Misfit::NoSpace
                                                      : Misfit::Full;
        problems_.push_back(misfitProblem(*cell.node, cause, margin));
    }
}

void FillArranger::step() {
    switch (stage_) {
    case Stage::Loading:
        children_->step();
        if (children_->readyToTrace())
            startSearch();
        break;
    case Stage::Searching:
        search();
        break;
    case Stage::Drawing:
        children_->step();
        if (children_->settled())
            startNesting();
        break;
    case Stage::Nesting:
        if (!nesting_->settled())
            nesting_->step();
        goals_ = nesting_->poses();
        std::ranges::transform(poses_, goals_, poses_.begin(), easedTowards);
        if (nesting_->settled() && poses_ == goals_)
            finish();
        break;
    case Stage::Settled:
        break;
    }
    throwIfStopped(context_.options.stop);
}

LayoutResult FillArranger::result() const {
    if (kept_ || !solver_)
        return earlier_.size.empty() ? LayoutResult{{}, size_} : earlier_;
    // A drag leaves the search and the charts unfinished.
    LayoutResult result{{}, size_};
    if (settled() && !context_.options.dragging)
        inputs_.stamp(result);
    for (std::size_t i = 0; i < poses_.size(); ++i) {
        const QString& id = members_.cells[i].node->id;
        result.poses.insert(id, poses_[i]);
        if (const auto drawn = children_->staleSize(i, poses_[i]))
            writeDrawnSize(result.notes, id, *drawn);
    }
    const fill::Trial& best = solver_->best();
    for (std::size_t part = 0; part < page_.nodes.size(); ++part) {
        const Node* grid = page_.nodes[part];
        if (grid && grid != &group_ && !page_.problem.tree.parts[part].isLeaf())
            result.poses.insert(grid->id, {best.placement.cells[part]});
    }
    writeChoice(result.notes, page_, best.choice);
    writeGuides(result.notes, page_.problem.guides);
    writeProblems(result.notes, problems_);
    return result;
}

Fragment FillArranger::fragment() const {
    const LayoutResult own = result();
    Fragment fragment = emptyFragment(group_, size_);
    for (Region grid : members_.grids) {
        if (const Pose pose = own.poses.value(grid.id); !pose.box.empty())
            grid = {grid.id, pose, pose.box.size()};
        fragment.regions.push_back(grid);
    }
    for (std::size_t i = 0; i < poses_.size(); ++i)
        fragment.append(children_->fragmentAt(i, poses_[i]), {});
    if (context_.options.hints && nesting_)
        std::ranges::move(hintsOf(nesting_->solver()), std::back_inserter(fragment.hints));
    fragment.problems.insert(fragment.problems.end(), problems_.begin(), problems_.end());
    fragment.results.insert(group_.id, own);
    return fragment;
}

} // namespace

ArrangerPtr arrangeFill(const Node& group, Size size, const Context& context) {
    if (cellsOf(group, size).empty())
        return fixedArranger(emptyFragment(group, size));
    return std::make_unique<FillArranger>(group, size, context);
}

} // namespace inlay
