#include "ui/inspector/sections/sections.h"

#include "ui/charts/charts.h"
#include "ui/devices/devices.h"
#include "ui/files/files.h"
#include "ui/packing/packing.h"
#include "ui/tables/tables.h"

namespace inlay::ui {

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
    std::vector<Section> sections;
    sections.push_back(parameterSection());
    sections.push_back(textSection());
    sections.push_back(sourceSection());
    sections.push_back(placeholderSection());
    sections.push_back(contentSection());
    for (const auto& more :
         {packingSections(), tableSections(), chartSections(), deviceSections(), fileSections()})
        sections.insert(sections.end(), more.begin(), more.end());
    sections.push_back(gridSection());
    sections.push_back(pageSection());
    sections.push_back(placementSection());
    sections.push_back(inkSection());
    sections.push_back(anchorSection());
    sections.push_back(identitySection());
    return sections;
}

} // namespace inlay::ui
