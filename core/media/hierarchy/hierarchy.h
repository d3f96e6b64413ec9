#pragma once

#include "core/layout/treemap/tree.h"

#include <QString>

#include <optional>
#include <string>
#include <string_view>

namespace inlay {

/// Named amounts in nested groups.
struct Hierarchy {
    treemap::Tree tree;
    std::vector<std::uint32_t> parents;
    /// For each of a table's rows, the leaf that it was added to.
    std::vector<std::uint32_t> leafOfRow;
    std::string names;
    std::vector<std::uint32_t> nameStarts;

    /// UTF-8. A leaf that holds its group's own amount has none.
    std::string_view name(std::uint32_t node) const {
        return std::string_view(names).substr(nameStarts[node], nameStarts[node + 1] - nameStarts[node]);
    }
    /// Appends the names below the root, joined by "/".
    void appendPath(std::string& text, std::uint32_t node) const;
    QString path(std::uint32_t node) const;
    QString label(std::uint32_t node) const;
};

/// The first two groups of one parent whose names differ only in case, which is most often a slip.
std::optional<std::pair<std::uint32_t, std::uint32_t>> findGroupsAlikeButForCase(const Hierarchy& hierarchy);

/// Collects nodes in any order. The root is node 0.
class HierarchyBuilder {
public:
    /// `file` is named when a limit is passed.
    explicit HierarchyBuilder(QString file, std::size_t expectedNodes = 0);

    /// The child with that name, which is made if it is new. `name` must outlive the builder.
    /// Throws InputError past the limits.
    std::uint32_t child(std::uint32_t parent, std::string_view name);
    /// As the next row of a table.
    void addAmount(std::uint32_t node, double amount);

    Hierarchy finish() &&;

private:
    struct Entry {
        std::string_view name;
        double amount = 0;
        std::uint32_t parent = 0;
        std::uint32_t childCount = 0;
        int depth = 0;
    };
    /// A place in the index. QHash would store each key again, and take a quarter of a large table's time.
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t node = 0; ///< 0 while the slot is free
    };

    /// The first slot that is free or whose node `matches`.
    template <class Matches>
    Slot& slotFor(std::uint32_t hash, const Matches& matches);
    void growIndex();
    void moveOwnAmountsToLeaves();

    QString file_;
    std::vector<Entry> entries_;
    std::vector<Slot> index_; ///< of entries by parent and name; a power of two, and at most two thirds full
    std::vector<std::uint32_t> nodeOfRow_;
};

} // namespace inlay
