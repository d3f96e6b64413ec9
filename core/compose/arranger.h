#pragma once

#include "core/compose/options.h"
#include "core/document/document.h"
#include "core/scene/scene.h"

#include <memory>
#include <optional>
#include <span>

namespace inlay {

class Sources;
struct MediaLibrary;

/// What arrangers work with. All of it outlives them, except `sources`, which is good only while they are
/// made.
struct Context {
    const Document& document;
    const ComposeOptions& options;
    MediaLibrary& media;
    Sources& sources;

    /// The same, reading through `own`, which then holds the files that a subtree depends on.
    Context readingThrough(Sources& own) const { return {document, options, media, own}; }
};

/// A node as it stands now, measured from the corner of its cell.
struct Fragment : Contents {
    std::vector<Problem> problems;
    LayoutResults results;
    /// The part that the page should be cut to. Only the root's counts.
    std::optional<Box> crop;

    void append(Fragment other, const Transform& transform);
};

/// Just the node's own region.
Fragment emptyFragment(const Node& node, Size size);

/// Lays out one node in a cell of one size. Making it loads the media; a solver then advances step by step.
class Arranger {
public:
    virtual ~Arranger() = default;

    virtual bool settled() const { return true; }
    /// A step short enough to watch. Call it only while not settled.
    virtual void step() {}
    /// Holds the node's own region first.
    virtual Fragment fragment() const = 0;
};

using ArrangerPtr = std::unique_ptr<Arranger>;

/// For a node that has nothing to solve.
ArrangerPtr fixedArranger(Fragment fragment);

/// The arranger for the node's kind and layout. `node` must outlive it. A node that cannot be drawn becomes a
/// marked placeholder with a problem, so this throws only Cancelled.
ArrangerPtr makeArranger(const Node& node, Size size, const Context& context);

/// A node and its cell in a group.
struct Cell {
    const Node* node;
    Pose pose;
};

/// One arranger for each cell, made in parallel, with progress.
std::vector<ArrangerPtr> makeArrangers(std::span<const Cell> cells, const Context& context);

bool allSettled(std::span<const ArrangerPtr> arrangers);
/// Steps each one that has not settled.
void stepAll(std::span<const ArrangerPtr> arrangers);

} // namespace inlay
