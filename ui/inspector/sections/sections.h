#pragma once

#include "ui/inspector/form.h"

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

/// All of the sections below, from the top.
std::vector<Section> inspectorSections();

Section parameterSection();
Section textSection();
Section sourceSection();
Section placeholderSection();
Section contentSection();
Section freeSection();
Section gridSection();
Section pageSection();
Section alignmentSection();
Section placementSection();
Section elementWishesSection();
Section inkSection();
Section anchorSection();
Section identitySection();

} // namespace inlay::ui
