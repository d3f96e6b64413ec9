#pragma once

#include "core/document/guides.h"

class QPainter;

namespace inlay::ui {

struct Editor;
struct Pointer;
struct Viewport;

/// How near on the page something must come to snap. It is zero while snapping is off or Ctrl is held.
double snapReach(const Editor& editor, const Pointer& pointer);

/// The lines that a drag snaps to, and those that it is on.
class SnapLines {
public:
    /// Starts with the edges, margins and middle of the page.
    explicit SnapLines(const Editor& editor);

    void addGuides();
    /// Adds the edges and middles of the elements in view, but for those ids.
    void addElements(const QSet<QString>& except);

    /// The shortest shift within `reach` that puts an edge or the middle of the box on a line.
    std::optional<double> pull(const Box& box, PageAxis axis, double reach) const;
    /// Notes the lines that the box is on, for painting. An empty optional forgets them.
    void mark(const std::optional<Box>& box);
    void paint(QPainter& painter, const Viewport& viewport) const;

private:
    struct Line {
        Guide place;
        Box owner; ///< the mark reaches from there to the dragged box
    };

    void addBox(const Box& box);

    const Editor& editor_;
    std::vector<Line> lines_;
    std::vector<std::pair<Vec2, Vec2>> marks_;
};

} // namespace inlay::ui
