#include "ui/shell/sections.h"

#include "ui/session/queries.h"

namespace inlay::ui {
namespace {

/// Without a selection, the section is about the group that the toolbar's layout switch acts on.
Section forMainGroup(const Section& section) {
    const auto aim = [](Subject subject) {
        if (subject.isRoot())
            subject.nodes = {&mainGroup(subject.session.document())};
        return subject;
    };
    return {[aim, section](const Subject& subject) { return section.applies(aim(subject)); },
            [aim, section](Form& form, const Subject& subject) {
                if (subject.isRoot())
                    form.setSubject({aim(subject).first().id});
                section.build(form, aim(subject));
            },
            [aim, section](const Subject& subject) {
                return aim(subject).first().id + '\n' +
                       (section.variant ? section.variant(aim(subject)) : QString());
            }};
}

} // namespace

bool Subject::all(const std::function<bool(const Node&)>& test) const {
    return std::ranges::all_of(nodes, [&test](const Node* node) { return test(*node); });
}

bool Subject::allAre(NodeKind kind) const {
    return all([kind](const Node& node) { return node.kind() == kind; });
}

bool Subject::allHave(Layout layout) const {
    return all([layout](const Node& node) { return node.isGroup() && node.get(field::layout) == layout; });
}

void SectionRegistry::add(SectionRank rank, const std::vector<Section>& sections) {
    const bool aboutGroups = rank == SectionRank::Layout || rank == SectionRank::Grid;
    for (const Section& section : sections) {
        const auto place = std::ranges::upper_bound(ranks_, rank);
        sections_.insert(sections_.begin() + (place - ranks_.begin()),
                         aboutGroups ? forMainGroup(section) : section);
        ranks_.insert(place, rank);
    }
}

} // namespace inlay::ui
