#include "core/compose/treemap/saved_cells.h"

namespace inlay {
namespace {

constexpr std::uint32_t mostKeptCells = 5000;

/// A group and the leaf of its own amount have one path.
QString keyOf(const Hierarchy& hierarchy, std::uint32_t node) {
    return hierarchy.path(node) + (hierarchy.tree.isLeaf(node) ? "" : "/");
}

} // namespace

QMap<QString, Pose> posesOfCells(const Hierarchy& hierarchy, std::span<const Box> boxes) {
    QMap<QString, Pose> poses;
    for (std::uint32_t node = 1; node < boxes.size() && boxes.size() <= mostKeptCells; ++node) {
        const qsizetype before = poses.size();
        poses.insert(keyOf(hierarchy, node), {boxes[node]});
        // Names with a slash in them can give two nodes one path.
        if (poses.size() == before)
            return {};
    }
    return poses;
}

std::vector<Box> cellsFromPoses(const Hierarchy& hierarchy, const QMap<QString, Pose>& poses) {
    if (poses.size() + 1 != hierarchy.tree.nodeCount())
        return {};
    std::vector<Box> boxes(hierarchy.tree.nodeCount());
    for (std::uint32_t node = 1; node < boxes.size(); ++node) {
        const auto pose = poses.find(keyOf(hierarchy, node));
        if (pose == poses.end())
            return {};
        boxes[node] = pose->box;
    }
    return boxes;
}

} // namespace inlay
