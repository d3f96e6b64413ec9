#include "core/compose/pack/choosing.h"

#include "core/document/fields/pack.h"
#include "core/layout/pack/inference.h"

namespace inlay::packing {
namespace {

/// A heading that is pinned among pictures is no example of their order.
std::vector<pack::Pin> examplesOf(const Setup& setup) {
    std::vector<pack::Pin> pins;
    for (int i = 0; i < std::ssize(setup.members); ++i) {
        if (const pack::Element& element = setup.problem.elements[i]; element.pin && !element.keepsSize)
            pins.push_back({i, *element.pin});
    }
    return pins;
}

bool mayGoOnWith(const Summary& earlier, const Traits& traits) {
    const QStringList names = traits.names();
    return earlier.origin != Origin::Chosen &&
           std::ranges::all_of(earlier.order.terms,
                               [&](const OrderTerm& term) { return names.contains(term.feature); });
}

} // namespace

pack::Rule chooseRule(Setup& setup, const Node& group, const Traits& traits, const Summary* earlier) {
    Summary& summary = setup.summary;
    const Box& box = summary.container;
    // Where a pin lies among clusters says nothing about an order within them.
    const std::vector<pack::Pin> pins =
        group.get(field::clusterBy).isEmpty() ? examplesOf(setup) : std::vector<pack::Pin>();
    const auto fitted = [&](const Order& order) {
        return pack::fittedToPins(traits.toRule(order, box), traits.features(), pins, box);
    };
    pack::Rule rule;
    if (group.has(field::order)) {
        rule = fitted(readOrder(group));
        summary.origin = Origin::Chosen;
    } else {
        const pack::Inference inference = pack::inferRule(traits.features(), pins, box);
        rule = inference.rule;
        if (!rule.terms.empty())
            summary.origin = inference.confident ? Origin::Inferred : Origin::Guessed;
        const auto isEarlier = [&](const pack::Rule& other) {
            return traits.toOrder(other, box).terms == earlier->order.terms;
        };
        if (earlier && mayGoOnWith(*earlier, traits) &&
            (rule.terms.empty() || isEarlier(rule) || std::ranges::any_of(inference.runnersUp, isEarlier))) {
            rule = fitted(earlier->order);
            summary.origin = earlier->origin;
            summary.runnersUp = earlier->runnersUp;
        } else {
            for (const pack::Rule& other : inference.runnersUp)
                summary.runnersUp.push_back(traits.toOrder(other, box));
            if (inference.decider >= 0)
                summary.decider = setup.members[inference.decider]->node->id;
        }
    }
    summary.order = traits.toOrder(rule, box);
    summary.ends = traits.endsOf(rule);
    return rule;
}

} // namespace inlay::packing
