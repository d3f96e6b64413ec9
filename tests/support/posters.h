#pragma once

#include "core/layout/fill/solver.h"

// Pages for the fill, made of simple figures.

namespace inlay::fill {

/// Builds a page from the leaves up. Each call gives the index of the new part.
class PageBuilder {
public:
    explicit PageBuilder(Size area, unsigned seed = 1);

    int text(int words, double fontSize = 16, int fontWeight = 400);
    int chart();
    int cutOut();
    int photo(double aspect);
    /// Children with their weights.
    int stack(Axis axis, const std::vector<std::pair<int, double>>& children);

    /// Divides the area by the weights, with `root` filling it.
    Problem finish(int root);
    /// By element: the ink of each picture, for an oracle.
    const std::vector<std::optional<Mask>>& masks() const { return masks_; }

private:
    int leaf(Element element, std::optional<Mask> mask = std::nullopt);
    void divide(int part, const Box& cell);

    Problem problem_;
    std::vector<double> weights_; ///< by part
    std::vector<std::optional<Mask>> masks_;
    std::mt19937 random_;
};

/// A title, a standfirst, a cut-out between two columns, a row of three cards and a source line: 15 elements.
Problem usualPoster(PageBuilder& page);

/// A title and a source line around random rows and columns of every kind of element.
Problem randomPoster(PageBuilder& page, unsigned seed);

Trial solve(const Problem& problem, Start start = {});

} // namespace inlay::fill
