#include "core/compose/fill/fill_children.h"

#include "core/compose/fill/fill_notes.h"
#include "core/document/kinds.h"
#include "core/support/limits.h"

namespace inlay {
namespace {

bool isDrawable(Size size) {
    return !size.empty() && std::max(size.w, size.h) <= limits::pageSide;
}

} // namespace

FillChildren::FillChildren(std::span<const Cell> cells, const LayoutResult& earlier, const Context& context)
    : cells_(cells) {
    std::vector<Cell> first(cells.begin(), cells.end());
    for (Cell& cell : first) {
        const fill::Kind kind = fillKindOf(*cell.node);
        resizings_.push_back(kind == fill::Kind::Text    ? Resizing::Text
                             : kind == fill::Kind::Chart ? Resizing::Chart
                             : isPicture(*cell.node)     ? Resizing::Picture
                                                         : Resizing::Scaled);
        const Size drawn = readDrawnSize(earlier.notes, cell.node->id)
                               .value_or(earlier.poses.value(cell.node->id).box.size());
        if (kind == fill::Kind::Chart && areFillNotes(earlier.notes) && isDrawable(drawn))
            cell.pose.box = Box::of(drawn);
        sizes_.push_back(cell.pose.box.size());
    }
    arrangers_ = makeArrangers(first, context);
}

bool FillChildren::readyToTrace() const {
    for (std::size_t i = 0; i < arrangers_.size(); ++i) {
        if (resizings_[i] == Resizing::Scaled && !arrangers_[i]->settled())
            return false;
    }
    return true;
}

std::vector<Contents> FillChildren::roughContents() const {
    std::vector<Contents> contents(cells_.size());
    for (std::size_t i = 0; i < cells_.size(); ++i) {
        if (resizings_[i] == Resizing::Picture || resizings_[i] == Resizing::Scaled)
            contents[i] = contentsOf(*arrangers_[i], cells_[i]);
    }
    return contents;
}

void FillChildren::resize(std::span<const Pose> poses, bool chartsToo, const Context& context) {
    std::vector<std::size_t> indices;
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < poses.size(); ++i) {
        const Size size = poses[i].box.size();
        const bool wanted = resizings_[i] == Resizing::Chart ? chartsToo : resizings_[i] != Resizing::Scaled;
        if (wanted && size != sizes_[i] && !size.empty()) {
            indices.push_back(i);
            cells.push_back({cells_[i].node, poses[i]});
        }
    }
    std::vector<ArrangerPtr> remade = makeArrangers(cells, context);
    for (std::size_t k = 0; k < indices.size(); ++k) {
        arrangers_[indices[k]] = std::move(remade[k]);
        sizes_[indices[k]] = cells[k].pose.box.size();
    }
}

std::optional<Size> FillChildren::staleSize(std::size_t i, const Pose& pose) const {
    return resizings_[i] == Resizing::Chart && sizes_[i] != pose.box.size() ? std::optional(sizes_[i])
                                                                            : std::nullopt;
}

Fragment FillChildren::fragmentAt(std::size_t i, const Pose& pose) const {
    Fragment placed;
    placed.append(arrangers_[i]->fragment(), resizings_[i] == Resizing::Text
                                                 ? Transform::translation(pose.box.origin())
                                                 : Transform(sizes_[i], pose));
    return placed;
}

} // namespace inlay
