#include "core/compose/content/content_arranger.h"

#include "core/compose/content/hints.h"
#include "core/compose/content/members.h"
#include "core/compose/content/outcome.h"
#include "core/compose/content/setup.h"
#include "core/compose/fingerprint.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/kinds.h"
#include "core/media/figure.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

namespace inlay {
namespace {

/// From just outside the element's ink to its anchor.
Leader leaderOf(const content::Solver& solver, std::size_t index) {
    constexpr double standOff = 3;
    const content::Element& element = solver.problem().elements[index];
    const auto& offsets = solver.state().offsets;
    const Vec2 to = offsets[element.anchor->host] + element.anchor->point;
    const Vec2 edge = offsets[index] + std::ranges::min(element.ink->outline(), {}, [&](Vec2 point) {
                          return length(offsets[index] + point - to);
                      });
    return {edge + content::capped(to - edge, standOff), to};
}

/// A thin line that ends in a dot, in a grey that shows on light and dark pages.
Item leaderItem(const Leader& leader, const QString& groupId) {
    constexpr double dotRadius = 2;
    constexpr QColor grey{0x6b, 0x72, 0x80};
    const Box box = Box::between(leader.from, leader.to).grown(dotRadius);
    const Vec2 end = leader.to - box.origin();
    auto figure = std::make_shared<Figure>(box.size());
    figure->add({.path = linePath({leader.from - box.origin(), end}), .stroke = grey});
    figure->add({.path = circlePath(end, dotRadius), .fill = grey});
    return {groupId, std::move(figure), {box}, Item::Role::Decoration};
}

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
    void reportMisfits();
    void followInk();
    Transform framing() const;

    const Node& group_;
    Size size_;
    const ComposeOptions& options_;
    MediaLibrary& media_;
    Members members_;
    std::vector<ArrangerPtr> children_;
    bool childrenSettled_ = false;
    QString inputs_;
    ContentOutcome outcome_;
    bool kept_ = false; ///< the document's result still holds, so nothing is solved
    bool warm_ = false;
    std::vector<int> cellIndices_; ///< of the solver's elements
    std::optional<content::Solver> solver_;
};

ContentArranger::ContentArranger(const Node& group, Size size, const Context& context)
    : group_(group), size_(size), options_(context.options), media_(context.media),
      members_(membersOf(group, size)) {
    if (std::ssize(members_.cells) > limits::inkElements)
        throw InputError(QString("%1 has %2 elements, and a content layout takes at most %3")
                             .arg(quotedName(group), QString::number(members_.cells.size()),
                                  QString::number(limits::inkElements)));
    Sources own(&context.sources);
    children_ = makeArrangers(members_.cells, context.readingThrough(own));
    inputs_ = fingerprint(group, size, own);
    startFrom(context.document.results.value(group.id));
    if (allSettled(children_))
        startSolver();
}

void ContentArranger::startFrom(const LayoutResult& earlier) {
    const std::vector<Cell>& cells = members_.cells;
    if (auto kept = stillHolds(earlier.inputs, inputs_) ? keptOutcome(earlier, cells) : std::nullopt) {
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
    if (kept_ && !options_.hints)
        return;
    ContentSetup setup = setUpContent(group_, size_, members_.cells, children_, media_, options_.stop);
    cellIndices_ = std::move(setup.cellIndices);
    content::State start{{}, outcome_.hubShift};
    for (const int cell : cellIndices_)
        start.offsets.push_back(outcome_.corners[cell]);
    solver_.emplace(std::move(setup.problem), warm_ ? std::optional(std::move(start)) : std::nullopt);
    if (!kept_) {
        outcome_.problems = std::move(setup.problems);
        readSolver();
    }
}

void ContentArranger::step() {
    if (!childrenSettled_) {
        stepAll(children_);
        if (allSettled(children_))
            startSolver();
        return;
    }
    solver_->step();
    throwIfStopped(options_.stop);
    readSolver();
    if (!options_.dragging)
        followInk();
    if (solver_->settled())
        reportMisfits();
}

void ContentArranger::readSolver() {
    outcome_.hubShift = solver_->state().hubShift;
    outcome_.leaders.clear();
    for (std::size_t i = 0; i < cellIndices_.size(); ++i) {
        outcome_.corners[cellIndices_[i]] = solver_->state().offsets[i];
        if (solver_->problem().elements[i].anchor && members_.cells[cellIndices_[i]].node->get(field::leader))
            outcome_.leaders.push_back(leaderOf(*solver_, i));
    }
}

void ContentArranger::reportMisfits() {
    for (const int misfit : solver_->misfits()) {
        const Node& node = *members_.cells[cellIndices_[misfit]].node;
        const content::Element& element = solver_->problem().elements[misfit];
        const QString cause =
            element.fixed ? "where it is pinned or locked, it leaves the page or is within %1 px of other ink"
                          : "no free space on the page keeps it %1 px from other ink; make room with a "
                            "larger gap or a smaller margin";
        outcome_.problems.push_back({Problem::Severity::Error, node.id,
                                     quotedName(node) + " does not fit: " + cause.arg(element.margin)});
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
    // A view that a drag holds still is not the final one.
    const bool held = !kept_ && options_.dragging && group_.get(field::fit) != Fit::None;
    if (settled() && !held)
        result.inputs = inputs_;

    Fragment layout = emptyFragment(group_, size_);
    layout.regions.insert(layout.regions.end(), members_.grids.begin(), members_.grids.end());
    for (std::size_t i = 0; i < children_.size(); ++i) {
        const Pose pose = result.poses[members_.cells[i].node->id];
        layout.append(children_[i]->fragment(), Transform(pose.box.size(), pose));
    }
    for (const Leader& leader : outcome_.leaders)
        layout.items.push_back(leaderItem(leader, group_.id));
    if (options_.hints && solver_)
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
