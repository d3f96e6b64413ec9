#pragma once

#include "core/geometry/pose.h"
#include "core/media/drawing.h"

#include <QColor>
#include <QString>

#include <optional>
#include <span>
#include <vector>

// What composing gives, and all that the canvas and the exporters see. Plain values, safe to pass between
// threads.

namespace inlay {

struct Table;

/// A drawing in its place.
struct Item {
    enum class Role {
        Leaf,
        Leaves, ///< all of a group's in one drawing, which marks each in its own SVG
        Decoration,
        Panel,   ///< the background and border of a group or a text
        Leader,  ///< a callout's line
        Caption, ///< under the element of a plate whose id it has
        Heading, ///< of the cluster of a plate whose name it has
        Room,    ///< ink that keeps neighbours from where labels will go. No finished page has any.
    };

    QString id; ///< of the leaf, or of the group that the drawing belongs to
    DrawingPtr drawing;
    Pose pose; ///< of the drawing's canvas
    Role role = Role::Leaf;
    QString name;
    QString alt;
    bool transposed = false; ///< a chart whose axes were swapped for a device
    double opacity = 1;

    /// Whether it shows an element's content, and not something around it.
    bool isContent() const { return role == Role::Leaf || role == Role::Leaves; }
    /// The id that exports give it as a leaf of their own, or nothing if it is none.
    QString leafId() const;
};

/// The cell that a node, leaf or group, was laid out in, wherever that has moved to since.
struct Region {
    QString id;
    Pose pose;
    /// The cell's size in the node's own pixels. It differs from the pose's where a layout scaled the node.
    Size size;
    /// What a group's table was read as, for choosing columns from.
    std::shared_ptr<const Table> table;
    /// The cell that its layout gave it, where that differs: it may have left room for its callouts, or
    /// flowed up to a picture.
    std::optional<Pose> cell;
};

/// A mark that shows why a layout is as it is. The canvas draws it on request; exports never do.
struct Hint {
    enum class Overlay { Ink, Graph, Forces, Cells };
    enum class Shape { Polygon, Line, Arrow, Dot };

    Overlay overlay;
    Shape shape;
    std::vector<Vec2> points;
    bool strong = false; ///< a central element, a repulsion
};

/// Things placed in one coordinate system. Items are in painting order, and regions come parents first.
struct Contents {
    std::vector<Item> items;
    std::vector<Region> regions;
    std::vector<Hint> hints;

    void append(Contents other, const Transform& transform);
    const Item* findLeaf(const QString& id) const;
    const Region* findRegion(const QString& id) const;
};

struct Page : Contents {
    Size size;
    QColor background = Qt::white;
};

struct Problem {
    /// A note says what a layout decided. An error makes the command line fail, but never stops the editor.
    enum class Severity { Note, Warning, Error };

    Severity severity;
    QString nodeId;
    QString message; ///< names the file or the elements, and the cause

    bool isFault() const { return severity != Severity::Note; }
    bool operator==(const Problem&) const = default;
};

struct Scene {
    std::vector<Page> pages;
    std::vector<Problem> problems;
};

/// The upright box around all that an item paints.
Box extentOf(const Item& item);
Box extentOf(std::span<const Item> items);

} // namespace inlay
