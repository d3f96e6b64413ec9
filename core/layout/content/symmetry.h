#pragma once

#include "core/layout/content/problem.h"

namespace inlay::content {

/// The mirror symmetries that an arrangement starts with. A column of round shapes under pressure buckles at
/// the slightest rounding error, so symmetry has to be held on purpose.
class Symmetry {
public:
    Symmetry(const Problem& problem, std::span<const Vec2> offsets);

    /// Gives each element the mean of its own move and its twin's, mirrored. Margins that both kept still
    /// hold.
    void balance(std::span<Vec2> moves) const;

private:
    struct Mirror {
        Vec2 axis; ///< the direction that it reverses
        std::vector<std::pair<int, int>> twins;
    };
    std::vector<Mirror> mirrors_;
};

} // namespace inlay::content
