#pragma once

#include "core/document/document.h"
#include "core/scene/scene.h"

namespace inlay::ui {

class Session;

/// What the hand can do with a node.
enum class Grip {
    None,   ///< it is locked, or fills a grid's cell
    Frame,  ///< in a free group, its frame moves and resizes
    Pin,    ///< in a content layout, moving pins it, and it resizes about its centre
    Packed, ///< in a packing, moving pins it, and resizing changes its size against the others'
    Float,  ///< a callout's label leaves its own choice of place, and a backdrop takes another part of the
            ///< page
};

Grip gripOf(const Session& session, const Node& node);

/// A change to one element, in the page's pixels.
struct Adjustment {
    std::optional<Vec2> shift; ///< any shift pins it, even one of zero
    Vec2 stretch{1, 1};        ///< of its own width and height
    double turn = 0;           ///< degrees
    bool enlarges = false;     ///< its content grows with its width, and is not set anew
};

/// Moves, resizes and turns nodes by hand, always from where they stood when it was made.
class Move {
public:
    Move(const Session& session, const QStringList& ids);

    bool empty() const { return movers_.empty(); }
    /// Whether a layout arranges the neighbours of any of them.
    bool pins() const;
    /// Of the nodes that move.
    QStringList ids() const;
    /// The same, and all below them.
    const QSet<QString>& carried() const { return carried_; }

    void apply(Document& document, Vec2 offset) const;
    void apply(Document& document, const std::function<Adjustment(const QString& id)>& adjustmentOf) const;
    /// Call it after the last `apply`.
    void finish(Document& document) const;

private:
    struct Mover {
        QString id;
        Properties start;
        Grip grip;
        Region group;
        double rotation;          ///< as it is seen in the group
        Vec2 centre;              ///< in the group's pixels, like the next
        Box room;                 ///< where a pin keeps the element within the group
        std::optional<Size> size; ///< in a fill, which would otherwise go on resizing it
        Box box;                  ///< of what floats: a label's from its point, or a backdrop's on the page
        std::optional<Box> grown; ///< its frame as it is seen, if that is higher
    };

    void add(const Session& session, const Node& node, const QHash<QString, Box>& extents);
    void addFloating(const Session& session, const Node& node);
    static void adjustFloating(const Mover& mover, Node& node, const Adjustment& adjustment, Size page);
    static void shift(const Mover& mover, Node& node, Vec2 offset);

    std::vector<Mover> movers_;
    QSet<QString> carried_;
};

} // namespace inlay::ui
