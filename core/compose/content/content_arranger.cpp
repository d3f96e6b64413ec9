#include "core/compose/content/content_arranger.h"

#include "core/compose/content/flowing_ink.h"
#include "core/compose/content/hints.h"
#include "core/compose/content/intent.h"
#include "core/compose/content/outcome.h"
#include "core/compose/content/setup.h"
#include "core/compose/content/waking.h"
#include "core/compose/fingerprint.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/kinds.h"
#include "core/layout/content/heaps.h"
#include "core/layout/content/solver.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

class ContentArranger final : public Arranger {
public:
    ContentArranger(const Node& group, Size size, const Context& context);

    bool settled() const override { return childrenSettled_ && (kept_ || solver_->settled()); }
    void step() override;
    Fragment fragment() const override;

private:
    void startFrom(const LayoutResult& earlier);
    void startSolver();
    void readSolver();
    void finish();
    void followInk();
    Transform framing() const;

    const Node& group_;
    Size size_;
    Context context_; ///< whose sources are not to be used once this is made
    Members members_;
    std::vector<ArrangerPtr> children_;
    bool childrenSettled_ = false;
    Fingerprint inputs_;
    ContentOutcome outcome_;
    bool kept_ = false; ///< the document's result still holds, so nothing is solved
    bool warm_ = false;
    std::vector<int> cellIndices_; ///< of the solver's elements
    QStringList digests_;
    std::optional<content::Solver> solver_;
};

ContentArranger::ContentArranger(const Node& group, Size size, const Context& context)
    : group_(group), size_(size), context_(context), members_(membersOf(group, size)) {
    Sources own(&context.sources);
    children_ = makeArrangers(members_.cells, context.readingThrough(own));
    inputs_ = fingerprint(group, size, own);
    startFrom(context.document.results.value(group.id));
    if (allSettled(children_))
        startSolver();
}

void ContentArranger::startFrom(const LayoutResult& earlier) {
    const std::vector<Cell>& cells = members_.cells;
    const bool holds =
        inputs_.holdsFor(earlier) && guidesStillHold(earlier.notes, guidesAcross(group_, context_.document));
    if (auto kept = holds ? keptOutcome(earlier, cells) : std::nullopt) {
        outcome_ = std::move(*kept);
        kept_ = warm_ = true;
        return;
    }
    const auto start = warmStart(earlier, cells, size_);
    warm_ = start.has_value();
    outcome_ = start.value_or(ContentOutcome{std::vector<Vec2>(cells.size()), {}, Box::of(size_)});
    for (std::size_t i = 0; i < cells.size(); ++i)
        outcome_.corners[i] =
            fixedCorner(cells[i], size_).value_or(warm_ ? outcome_.corners[i] : cells[i].pose.box.origin());
}

/// A kept result needs a solver only for its hints.
void ContentArranger::startSolver() {
    childrenSettled_ = true;
    if (kept_ && !context_.options.hints)
        return;
    std::vector<Contents> contents;
    for (std::size_t i = 0; i < children_.size(); ++i)
        contents.push_back(contentsOf(*children_[i], members_.cells[i]));
    flowTextsAmong(contents, members_.cells, outcome_.corners, group_, context_.media);
    ContentSetup setup = setUpContent(group_, size_, members_.cells, contents, context_);
    spreadHeaps(setup.problem);
    if (!kept_)
        keepIntent(setup, group_, members_, contents, context_);
    cellIndices_ = setup.cellIndices;

    const QStringList digests = digestsOf(setup, members_.cells.size());
    const Change change = kept_ || !warm_ ? Change::Great : wakeChanged(setup, outcome_.digests, digests);
    warm_ = kept_ || change != Change::Great;
    content::State start{{}, warm_ ? outcome_.hubShift : Vec2{}};
    for (const int cell : cellIndices_)
        start.offsets.push_back(outcome_.corners[cell]);
    solver_.emplace(std::move(setup.problem), warm_ ? std::optional(std::move(start)) : std::nullopt);
    if (kept_)
        return;
    outcome_.problems = std::move(setup.problems);
    digests_ = digests;
    if (change != Change::Local)
        outcome_.digests.clear();
    readSolver();
}

void ContentArranger::step() {
    if (!childrenSettled_) {
        stepAll(children_);
        if (allSettled(children_))
            startSolver();
        return;
    }
    solver_->step();
    throwIfStopped(context_.options.stop);
    readSolver();
    if (!context_.options.dragging)
        followInk();
    if (solver_->settled())
        finish();
}

void ContentArranger::readSolver() {
    outcome_.hubShift = solver_->state().hubShift;
    for (std::size_t i = 0; i < cellIndices_.size(); ++i)
        outcome_.corners[cellIndices_[i]] = solver_->state().offsets[i];
}

void ContentArranger::finish() {
    // Stored only at the end, so that an edit in mid-run still finds the same elements changed.
    if (!context_.options.dragging)
        outcome_.digests = digests_;
    for (const int misfit : solver_->misfits()) {
        const content::Element& element = solver_->problem().elements[misfit];
        outcome_.problems.push_back(misfitProblem(*members_.cells[cellIndices_[misfit]].node,
                                                  element.fixed ? Misfit::Fixed : Misfit::NoSpace,
                                                  element.margin));
    }
}

/// Eases the view toward the ink, with a border of the group's padding or else its margin.
void ContentArranger::followInk() {
    constexpr double ease = 0.15;
    const Box ink = solver_->inkBounds();
    const Box whole = Box::of(size_);
    const double border = group_.find(field::padding).value_or(group_.get(field::margin));
    const Box shown = intersected(ink.grown(border), whole);
    const Box goal = ink.empty() || shown.empty() ? whole : shown;
    const auto eased = [&](double from, double to) {
        return solver_->settled() ? to : std::lerp(from, to, ease);
    };
    Box& view = outcome_.view;
    view = {eased(view.x, goal.x), eased(view.y, goal.y), eased(view.w, goal.w), eased(view.h, goal.h)};
}

Transform ContentArranger::framing() const {
    const Box& view = outcome_.view;
    if (group_.get(field::fit) != Fit::Page || view.empty())
        return {};
    const Box target = fitted(view.size(), Box::of(size_));
    const double scale = target.w / view.w;
    return {size_, {Box::of(size_ * scale).translated(target.origin() - view.origin() * scale)}};
}

Fragment ContentArranger::fragment() const {
    LayoutResult result = toResult(outcome_, members_.cells, size_);
    writeGuides(result.notes, guidesAcross(group_, context_.document));
    // A view that a drag holds still is not the final one.
    const bool held = !kept_ && context_.options.dragging && group_.get(field::fit) != Fit::None;
    if (settled() && !held)
        inputs_.stamp(result);

    Fragment layout = emptyFragment(group_, size_);
    layout.regions.insert(layout.regions.end(), members_.grids.begin(), members_.grids.end());
    for (std::size_t i = 0; i < children_.size(); ++i) {
        const Pose pose = result.poses[members_.cells[i].node->id];
        layout.append(children_[i]->fragment(), Transform(pose.box.size(), pose));
    }
    if (context_.options.hints && solver_)
        std::ranges::move(hintsOf(*solver_), std::back_inserter(layout.hints));
    layout.problems.insert(layout.problems.end(), outcome_.problems.begin(), outcome_.problems.end());
    layout.results.insert(group_.id, result);

    Fragment framed;
    framed.append(std::move(layout), framing());
    if (group_.get(field::fit) == Fit::Crop)
        framed.crop = outcome_.view;
    return framed;
}

} // namespace

ArrangerPtr arrangeContent(const Node& group, Size size, const Context& context) {
    return std::make_unique<ContentArranger>(group, size, context);
}

} // namespace inlay
