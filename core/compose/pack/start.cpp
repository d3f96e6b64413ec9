#include "core/compose/pack/start.h"

#include "core/layout/pack/spread.h"
#include "core/layout/pack/statistics.h"

namespace inlay::packing {
namespace {

/// An inferred centre or tilt moves a little with every pin.
bool nearlySame(const Order& a, const Order& b) {
    constexpr double mostShift = 0.06;
    constexpr double mostTurn = 12;
    return a.terms == b.terms && length(a.centre - b.centre) < mostShift &&
           std::abs(std::remainder(a.tilt - b.tilt, 360)) < mostTurn;
}

bool stillSuits(const Summary& was, const Summary& now) {
    constexpr double mostStretch = 1.35;
    const double stretch = was.container.w * now.container.h / (was.container.h * now.container.w);
    return !was.container.empty() && was.basis == now.basis && nearlySame(was.order, now.order) &&
           stretch < mostStretch && stretch > 1 / mostStretch;
}

/// The widest hole near the point, so that few others have to make way.
Vec2 holeNear(const pack::Plate& plate, Vec2 point) {
    constexpr int tries = 6;
    pack::Hole widest = plate.holeFrom(point);
    for (int i = 0; i < tries; ++i) {
        const pack::Hole hole =
            plate.holeFrom(point + rotated({plate.problem().spacing() / 2, 0}, 360.0 * i / tries));
        widest = hole.radius > widest.radius ? hole : widest;
    }
    return widest.centre;
}

/// The forward layout knows whom each would lie beside, though not where that one has got to since.
void placeNewcomers(pack::State& state, const Setup& setup, std::span<const int> newcomers,
                    std::span<const int> stayers) {
    const std::vector<pack::Placement> ideal = pack::spread(setup.problem, setup.features);
    const Box& box = setup.summary.container;
    for (const int newcomer : newcomers)
        state.placements[newcomer].position = box.pointAt({-1, -1});
    pack::Plate plate(setup.problem, state);
    for (const int newcomer : newcomers) {
        const auto wayFrom = [&](int other) { return ideal[newcomer].position - ideal[other].position; };
        const int like = std::ranges::min(stayers, {}, [&](int other) { return length(wayFrom(other)); });
        state.placements[newcomer] = {holeNear(plate, state.placements[like].position + wayFrom(like) / 2),
                                      ideal[newcomer].angle};
        plate.place(newcomer, state.placements[newcomer]);
    }
}

} // namespace

pack::Start startFor(const Setup& setup, const LayoutResult& earlier) {
    constexpr std::size_t fewestStayersPerNewcomer = 3;
    const auto afresh = [&] {
        return pack::Start{{pack::spread(setup.problem, setup.features)}, pack::Stage::Spread};
    };
    const Summary was = readSummary(earlier.notes);
    const Summary& now = setup.summary;
    if (!stillSuits(was, now))
        return afresh();

    pack::State state{std::vector<pack::Placement>(setup.members.size())};
    std::vector<int> stayers;
    std::vector<int> newcomers;
    std::vector<double> growths;
    for (int i = 0; i < std::ssize(setup.members); ++i) {
        const Member& member = *setup.members[i];
        const pack::Element& element = setup.problem.elements[i];
        if (element.pin)
            continue;
        // One that has lost its pin may lie anywhere in an order.
        const bool strayed = !now.order.terms.empty() && was.pinned.contains(member.node->id);
        const Pose pose = earlier.poses.value(member.node->id);
        if (pose.box.empty() || strayed) {
            newcomers.push_back(i);
            continue;
        }
        const Vec2 centre = Transform(member.cell, pose).map(element.shape->centre());
        state.placements[i] = {now.container.pointAt(was.container.shareAt(centre)), pose.rotation};
        if (!element.keepsSize)
            growths.push_back(pose.box.w / member.cell.w / element.scale);
        stayers.push_back(i);
    }
    const double resize = std::sqrt(now.container.area() / was.container.area());
    if (growths.empty() || stayers.size() < fewestStayersPerNewcomer * newcomers.size())
        return afresh();
    if (newcomers.empty() && was.task == now.task && !earlier.inputs.isEmpty()) {
        state.growth = was.growth;
        return {std::move(state), pack::Stage::Solved};
    }
    state.growth = pack::quantile(growths, 0.5) * resize;
    if (!newcomers.empty())
        placeNewcomers(state, setup, newcomers, stayers);
    return {std::move(state), was.rough ? pack::Stage::Rough : pack::Stage::Settled};
}

Pose poseOf(const Member& member, const pack::Body& body) {
    return {Box::around(body.toPage(Box::of(member.cell).centre()), member.cell * body.scale()),
            body.placement().angle};
}

} // namespace inlay::packing
