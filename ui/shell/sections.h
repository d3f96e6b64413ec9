#pragma once

#include "ui/shell/form.h"

namespace inlay::ui {

/// What the inspector is about. It is good only during the call that it is passed to.
struct Subject {
    const Session& session;
    const Node& root;
    std::vector<const Node*> nodes; ///< the selection, or else the root

    const Node& first() const { return *nodes.front(); }
    bool isRoot() const { return nodes.front() == &root; }
    bool all(const std::function<bool(const Node&)>& test) const;
    bool allAre(NodeKind kind) const;
    /// Whether all are groups with that layout.
    bool allHave(Layout layout) const;
};

/// A part of the inspector.
struct Section {
    std::function<bool(const Subject&)> applies;
    std::function<void(Form&, const Subject&)> build;
    /// For rows that depend on more than the selection: they are built again when this changes.
    std::function<QString(const Subject&)> variant;
};

/// Where in the inspector a section stands, from the top. Within a rank, sections keep the order that they
/// were added in.
enum class SectionRank {
    Device,
    Parameters,
    Content, ///< what an element shows
    Look,    ///< its fill, border and opacity
    Layout,  ///< with no selection, this and Grid are about the page's main group
    Details,
    Grid,
    Page,
    Theme,
    Placement,
};

class SectionRegistry {
public:
    void add(SectionRank rank, const std::vector<Section>& sections);
    /// From the top.
    const std::vector<Section>& all() const { return sections_; }

private:
    std::vector<Section> sections_;
    std::vector<SectionRank> ranks_;
};

} // namespace inlay::ui
