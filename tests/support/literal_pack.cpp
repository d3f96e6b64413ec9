#include "tests/support/literal_pack.h"

namespace inlay::pack {

LiteralRelaxation::LiteralRelaxation(const Plate& plate, const Grid& grid, double reach) : grid_(grid) {
    for (int i = 0; i < plate.size(); ++i) {
        const Body& body = plate[i];
        const Box around = body.bounds().grown(reach * grid.pitch);
        Primitive primitive{grid.toCell(body.position()), (body.position() - around.origin()) / grid.pitch,
                            static_cast<int>(around.w / grid.pitch), static_cast<int>(around.h / grid.pitch)};
        for (int y = 0; y < primitive.rows; ++y) {
            for (int x = 0; x < primitive.columns; ++x) {
                const Vec2 point = around.origin() + Vec2{x * grid.pitch, y * grid.pitch};
                const double distance = body.distanceTo(point) / grid.pitch;
                const Vec2 way = body.turned(body.shape().field().normalAt(body.toOwn(point))) * -distance;
                primitive.map.push_back({static_cast<float>(std::abs(distance)), static_cast<float>(way.x),
                                         static_cast<float>(way.y)});
            }
        }
        primitives_.push_back(std::move(primitive));
    }
}

void LiteralRelaxation::drawDiagram() {
    const std::size_t cells = static_cast<std::size_t>(grid_.columns) * grid_.rows;
    nearest_.assign(cells, {std::numeric_limits<float>::infinity(), 0, 0});
    owners_.assign(cells, -1);
    for (int i = 0; i < std::ssize(primitives_); ++i) {
        const Primitive& primitive = primitives_[i];
        const int left = static_cast<int>(std::lround(primitive.position.x - primitive.anchor.x));
        const int top = static_cast<int>(std::lround(primitive.position.y - primitive.anchor.y));
        const int right = std::min(grid_.columns, left + primitive.columns);
        const int bottom = std::min(grid_.rows, top + primitive.rows);
        for (int y = std::max(0, top); y < bottom; ++y) {
            for (int x = std::max(0, left); x < right; ++x) {
                const Texel& texel = primitive.map[(y - top) * primitive.columns + x - left];
                if (const int cell = y * grid_.columns + x; texel.distance < nearest_[cell].distance) {
                    nearest_[cell] = texel;
                    owners_[cell] = i;
                }
            }
        }
    }
}

void LiteralRelaxation::step() {
    drawDiagram();
    std::vector<Vec2> sums(primitives_.size());
    std::vector<int> lengths(primitives_.size());
    const int columns = grid_.columns;
    for (int y = 0; y < grid_.rows; ++y) {
        for (int x = 0; x < columns; ++x) {
            const int cell = y * columns + x;
            const int owner = owners_[cell];
            const bool atRim = x == 0 || y == 0 || x == columns - 1 || y == grid_.rows - 1;
            if (owner >= 0 && (atRim || owners_[cell - 1] != owner || owners_[cell + 1] != owner ||
                               owners_[cell - columns] != owner || owners_[cell + columns] != owner)) {
                sums[owner] -= Vec2{nearest_[cell].closestX, nearest_[cell].closestY};
                ++lengths[owner];
            }
        }
    }
    for (std::size_t i = 0; i < primitives_.size(); ++i)
        primitives_[i].position += sums[i] / std::max(1, lengths[i]);
}

} // namespace inlay::pack
