#include "core/compose/retarget/device_arranger.h"

#include "core/compose/fingerprint.h"
#include "core/compose/retarget/needs.h"
#include "core/compose/retarget/remarks.h"
#include "core/compose/tailoring/tailoring.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"
#include "core/document/fields/tailoring.h"
#include "core/media/sources.h"
#include "core/support/errors.h"
#include "core/support/parallel.h"

#include <QJsonArray>

#include "core/compose/finishing/finishing.h"
#include "core/compose/label_room.h"
#include "core/compose/retarget/floating_on_device.h"
#include "core/compose/surface.h"
#include "core/document/kinds.h"
#include <thread>

namespace inlay {
namespace {

constexpr int roomRounds = 4;

bool scalesTheDesktop(RetargetMethod method) {
    return method == RetargetMethod::Scale || method == RetargetMethod::Scroll;
}

bool holdsEveryView(const retarget::Pages& pages, const DevicePlan& plan) {
    std::size_t count = 0;
    for (const retarget::Page& page : pages)
        count += page.size();
    return count == plan.problem.views.size();
}

bool fitsIn(Size wanted, const Box& box) {
    return wanted.w <= box.w + 1 && wanted.h <= box.h + 1;
}

/// Wide enough for views that scroll sideways.
Size pageSizeFor(const DevicePlan& plan) {
    Size size = plan.size;
    for (const DeviceCell& cell : plan.cellsOn(0)) {
        if (plan.method == RetargetMethod::Scroll)
            size.w = std::max(size.w, std::ceil(cell.box.right() + plan.problem.area.x));
    }
    return size;
}

} // namespace

DeviceArranger::DeviceArranger(const QString& deviceId, std::span<const Node> floating,
                               const Context& context)
    : document_(context.document), context_{document_, context.options, context.media, context.sources},
      label_(deviceId) {
    const std::optional<Device> device = findDevice(document_, deviceId);
    try {
        if (!device)
            throw InputError("the document has no such device");
        label_ = device->label();
        floating_ = floatingOnDevice(floating, *device, document_.pageSize());
        if (scalesTheDesktop(device->get(field::retargetMethod)))
            reserveLabelRoom(document_.root, floating, PageKind::Main);
        else
            reserveLabelRoom(document_.root, floating_, PageKind::Device);
        start(*device);
    } catch (const InputError& error) {
        failure_ = QString("device \"%1\": %2").arg(label_, error.message());
        setup_ = {.plan = {.device = deviceId, .size = device.value_or(Device()).size()}};
        adopt({});
    }
}

void DeviceArranger::start(const Device& device) {
    // The fingerprint must not count files that only the drawing of some layout reads.
    Sources measured(&context_.sources);
    setup_ = setUpDevice(device, context_.readingThrough(measured));
    firstNeeds_ = setup_.plan.problem.views;

    const QString key = resultKeyOf(device.id());
    const LayoutResults all = document_.results;
    if (!scalesTheDesktop(setup_.plan.method))
        document_.results.clear();
    for (auto result = all.upperBound(key); result != all.end() && result.key().startsWith(key); ++result)
        document_.results.insert(result.key().mid(key.size()), *result);

    const LayoutResult saved = all.value(key);
    if (setup_.needsInputs.holdsFor({.inputs = saved.notes["roomInputs"].toString(),
                                     .layoutInputs = saved.notes["roomLayoutInputs"].toString()}))
        restoreRoom(saved.notes["room"].toObject());
    retarget::Pages earlier = savedPages(saved, setup_.plan);
    if (setup_.inputs.holdsFor(saved) && holdsEveryView(earlier, setup_.plan)) {
        adopt(std::move(earlier));
        return;
    }
    // In mid-drag, a second layout would make the boxes jump back and forth.
    roundsLeft_ = tailors(setup_.plan.method) && !context_.options.dragging ? roomRounds : 0;
    adopt(layOutPages(setup_.plan, earlier, context_.options.stop));
}

void DeviceArranger::adopt(retarget::Pages pages) {
    DevicePlan& plan = setup_.plan;
    plan.pages = std::move(pages);
    plan.costs = retarget::CostModel(plan.problem).of(plan.pages);
    plan_ = std::make_shared<const DevicePlan>(plan);
    for (std::size_t page = 0; page < plan.pages.size(); ++page) {
        for (const DeviceCell& cell : plan.cellsOn(page))
            cells_.insert(cell.id, cell);
    }
    arrangers_.clear();
    views_.assign(setup_.views.size(), {});
}

void DeviceArranger::step() {
    if (arrangers_.size() == views_.size()) {
        stepAll(arrangers_);
        return;
    }
    drawSome();
    if (arrangers_.size() < views_.size() || roundsLeft_ == 0)
        return;
    const bool granted = --roundsLeft_ > 0 && grantRoom();
    if (!granted)
        roundsLeft_ = 0;
    if (granted || withdrawRoom())
        adopt(layOutPages(setup_.plan, setup_.plan.pages, context_.options.stop));
}

void DeviceArranger::drawSome() {
    const std::size_t first = arrangers_.size();
    std::vector<ArrangerPtr> batch(
        std::min<std::size_t>(views_.size() - first, std::max(1U, std::thread::hardware_concurrency())));
    forEachInParallel(batch.size(), [&](std::size_t i) {
        const DesktopView& view = setup_.views[first + i];
        Fitted& fitted = views_[first + i] = fit(view, cells_.value(view.node.id));
        batch[i] = makeArranger(fitted.node, fitted.canvas, context_);
    });
    std::ranges::move(batch, std::back_inserter(arrangers_));
    if (context_.options.progress)
        context_.options.progress(static_cast<int>(arrangers_.size()), static_cast<int>(views_.size()));
}

DeviceArranger::Fitted DeviceArranger::fit(const DesktopView& view, const DeviceCell& cell) const {
    const Size box = cell.box.size();
    if (scalesTheDesktop(plan_->method) || (!isPicture(view.node) && isRigidView(view.node)))
        return {view.node, view.box.size(), box};
    const Size canvas = canvasIn(box, view.node, context_);
    Node node = refitted(view, canvas, context_);
    if (cell.transposed)
        node.set(field::swapAxes, true);
    // A chart is measured in what its labels leave of the box.
    const Size own = figureBoxIn(node, canvas).size();
    const Size needed = tailors(plan_->method) ? roomWanted(node, own, context_) : box;
    const Size wanted =
        own == canvas ? needed : Size{canvas.w + needed.w - own.w, canvas.h + needed.h - own.h};
    return {std::move(node), canvas, wanted};
}

/// Raises the least sizes of the views that want more than their boxes, and says whether any rose.
bool DeviceArranger::grantRoom() {
    retarget::Problem& problem = setup_.plan.problem;
    bool raised = false;
    for (std::size_t i = 0; i < problem.views.size(); ++i) {
        retarget::View& view = problem.views[i];
        const DeviceCell cell = cells_.value(plan_->ids[static_cast<qsizetype>(i)]);
        Size& least = cell.transposed ? view.leastTransposed : view.least;
        const Size before = least;
        for (const auto side : {&Size::w, &Size::h}) {
            const double wanted = std::min(views_[i].wanted.*side, problem.area.size().*side);
            if (wanted > cell.box.size().*side + 0.5)
                least.*side = std::max(least.*side, std::ceil(wanted));
        }
        if (least != before) {
            raised = true;
            granted_[cell.id] =
                QJsonArray{view.least.w, view.least.h, view.leastTransposed.w, view.leastTransposed.h};
        }
    }
    return raised;
}

/// Takes back the room that has not made a view readable, and says whether there was any.
bool DeviceArranger::withdrawRoom() {
    bool withdrawn = false;
    for (std::size_t i = 0; i < firstNeeds_.size(); ++i) {
        const QString& id = views_[i].node.id;
        if (granted_.contains(id) && !fitsIn(views_[i].wanted, cells_.value(id).box)) {
            setup_.plan.problem.views[i] = firstNeeds_[i];
            granted_.remove(id);
            withdrawn = true;
        }
    }
    return withdrawn;
}

/// What views asked for in an earlier run, so that they need not be drawn unreadably to ask again.
void DeviceArranger::restoreRoom(const QJsonObject& room) {
    retarget::Problem& problem = setup_.plan.problem;
    granted_ = room;
    for (std::size_t i = 0; i < problem.views.size(); ++i) {
        retarget::View& view = problem.views[i];
        const QJsonValue sides = room[setup_.plan.ids[static_cast<qsizetype>(i)]];
        const auto raise = [&sides](Size& least, int at) {
            least = {std::max(least.w, sides[at].toDouble()), std::max(least.h, sides[at + 1].toDouble())};
        };
        raise(view.least, 0);
        if (view.transposable())
            raise(view.leastTransposed, 2);
        limitTo(problem.area.size(), view);
    }
}

LayoutResult DeviceArranger::result() const {
    LayoutResult result = resultOf(*plan_);
    if (settled() && !context_.options.dragging)
        setup_.inputs.stamp(result);
    result.notes["textScale"] = setup_.textScale;
    if (!granted_.isEmpty()) {
        result.notes["room"] = granted_;
        result.notes["roomInputs"] = setup_.needsInputs.whole;
        result.notes["roomLayoutInputs"] = setup_.needsInputs.layout;
    }
    return result;
}

Frame DeviceArranger::frame() const {
    Frame frame{.settled = settled(), .plan = plan_};
    std::vector<Problem>& problems = frame.scene.problems;
    const QString key = resultKeyOf(plan_->device);
    if (failure_) {
        problems = {{Problem::Severity::Error, {}, *failure_}};
    } else {
        problems = remarksOn(*plan_, label_);
        frame.results.insert(key, result());
    }

    for (std::size_t i = 0; i < arrangers_.size(); ++i) {
        const Fitted& view = views_[i];
        const DeviceCell cell = cells_.value(view.node.id);
        Fragment fragment = arrangers_[i]->fragment();
        problems.insert(problems.end(), fragment.problems.begin(), fragment.problems.end());
        if (isTextView(view.node) && !fitsIn(view.wanted, cell.box)) {
            problems.push_back({Problem::Severity::Warning, cell.id,
                                QString("%1: the text \"%2\" does not fit its box").arg(label_, cell.id)});
        }
        if (view.node.isGroup() && view.node.get(field::layout) == Layout::Content &&
            !fragment.problems.empty()) {
            problems.push_back(
                {Problem::Severity::Warning, cell.id,
                 QString("%1: if \"%2\" is too dense for this screen, take it apart with \"together\": false")
                     .arg(label_, cell.id)});
        }
        for (auto result = fragment.results.begin(); result != fragment.results.end(); ++result)
            frame.results.insert(key + result.key(), *result);
        for (Item& item : fragment.items)
            item.transposed = item.transposed || cell.transposed;
        const Transform intoBox(view.canvas, {fitted(view.canvas, Box::of(cell.box.size()))});
        std::erase_if(fragment.items, [](const Item& item) { return item.role == Item::Role::Room; });
        frame.views[cell.id].append(std::move(static_cast<Contents&>(fragment)), intoBox);
    }

    for (std::size_t index = 0; index < plan_->pageCount(); ++index) {
        Page& page = frame.scene.pages.emplace_back();
        page.size = pageSizeFor(*plan_);
        page.background = document_.page.get(field::background);
        for (const DeviceCell& cell : plan_->cellsOn(index))
            page.append(frame.views.value(cell.id), Transform::translation(cell.box.origin()));
    }
    if (!failure_ && arrangers_.size() == views_.size())
        finishPages(frame);
    return frame;
}

void DeviceArranger::finishPages(Frame& frame) const {
    Node root;
    for (const Fitted& view : views_)
        root.children.push_back(view.node);
    const QSet<QString> all = idsIn(root);
    for (std::size_t index = 0; index < frame.scene.pages.size(); ++index) {
        Page& page = frame.scene.pages[index];
        // A page that is one panel has dissolved into its views.
        if (isPanel(document_.root) && !all.contains(document_.root.id))
            page.items.insert(page.items.begin(), panelItem(document_.root, page.size, context_));
        const std::vector<Node> floating =
            floatingOnPage(floating_, setup_, index, document_.pageSize(), page.size);
        PageWork work(page, root, floating, context_);
        work.kind = PageKind::Device;
        work.area = Box::of(page.size).grown(-plan_->problem.area.x);
        work.number = static_cast<int>(index);
        work.elsewhere = all;
        for (const Region& region : page.regions)
            work.elsewhere.remove(region.id);
        finishPage(work, frame.settled && !context_.options.dragging);

        for (Problem& problem : work.problems) {
            problem.message.prepend(label_ + ": ");
            if (std::ranges::find(frame.scene.problems, problem) == frame.scene.problems.end())
                frame.scene.problems.push_back(problem);
        }
        for (auto result = work.results.begin(); result != work.results.end(); ++result)
            frame.results.insert(resultKeyOf(plan_->device) + result.key(), *result);
    }
}

} // namespace inlay
