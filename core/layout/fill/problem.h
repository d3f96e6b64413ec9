#pragma once

#include "core/geometry/axis.h"
#include "core/layout/fill/ink_map.h"
#include "core/layout/fill/text_shape.h"

#include <optional>

namespace inlay::fill {

/// How an element may change its size.
enum class Kind {
    Text,    ///< wraps anew, and takes the height that it then needs
    Chart,   ///< takes any box of sensible proportions
    Picture, ///< scales as a whole
    Rigid,   ///< keeps its size
};

/// The designer's wishes, each from 0 to 1.
struct Weights {
    double closeness = 0.5;
    double alignment = 0.5;
    double growth = 0.5;
    double balance = 0.5;
};

struct Element {
    Kind kind = Kind::Chart;
    /// As it was roughed out: a text's block, a chart's cell, or the bounds of other ink.
    Box rough;
    double margin = 0;
    Weights weights;
    std::optional<bool> main; ///< overrules the choice by size
    TextShape text;
    InkMapPtr ink; ///< of a picture or a rigid element; without it, the whole box is ink

    bool hasStraightEdges() const { return !ink || ink->rectangular(); }
    /// Whether the eye sees a line at the start (0) or the end (1) of its box. A text has one where it is
    /// flush.
    bool hasEdgeAt(Axis axis, int end) const {
        return kind == Kind::Text && !text.isBox ? axis == Across && text.align == end : hasStraightEdges();
    }
};

/// An element, or a row or column of parts.
struct Part {
    int element = -1;
    Axis axis = Down;
    std::vector<int> children;
    Box rough; ///< its cell
    double padding = 0;
    bool together = false;    ///< the designer made it one unit
    std::optional<Size> size; ///< that it must keep. A text keeps only the width.
    std::optional<Box> fixed; ///< where it must lie
    /// Its cell need not cover where it is fixed, as for a cut-out whose neighbours nest in its ink.
    bool loose = false;

    bool isLeaf() const { return element >= 0; }
};

/// The parts of a page, which refer to each other by index.
struct Tree {
    std::vector<Part> parts;
    int root = 0;
    /// Fixed parts that belong to no row or column.
    std::vector<int> floating;

    int add(Part part) {
        parts.push_back(std::move(part));
        return static_cast<int>(parts.size()) - 1;
    }

    /// Calls `visit` with the index of each element at or below a part, in reading order.
    template <class Visit>
    void forEachElement(int part, const Visit& visit) const {
        if (parts[part].isLeaf())
            visit(parts[part].element);
        for (const int child : parts[part].children)
            forEachElement(child, visit);
    }
};

struct Problem {
    Box area;
    std::vector<Element> elements;
    Tree tree;
    Weights weights;
    std::array<std::vector<double>, 2> guides; ///< their positions along each axis
};

} // namespace inlay::fill
