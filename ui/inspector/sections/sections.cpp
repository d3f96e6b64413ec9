#include "ui/inspector/sections/sections.h"

#include "ui/actions/splitting.h"
#include "ui/charts/charts.h"
#include "ui/devices/devices.h"
#include "ui/packing/packing.h"
#include "ui/session/queries.h"
#include "ui/tables/tables.h"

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

std::vector<Section> inspectorSections() {
    std::vector<Section> sections = deviceSections();
    const auto add = [&sections](const std::vector<Section>& more) {
        sections.insert(sections.end(), more.begin(), more.end());
    };
    add({parameterSection(), textSection(), sourceSection(), placeholderSection()});
    for (const auto& layouts :
         {std::vector{freeSection(), contentSection()}, packingSections(), tableSections()})
        std::ranges::transform(layouts, std::back_inserter(sections), forMainGroup);
    add(chartSections());
    add({splitSection(), forMainGroup(gridSection()), pageSection(), alignmentSection(), placementSection(),
         elementWishesSection(), inkSection(), anchorSection(), identitySection()});
    return sections;
}

} // namespace inlay::ui
