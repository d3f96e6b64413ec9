#include "core/compose/pack/room.h"

#include "core/compose/content/members.h"
#include "core/compose/identity_key.h"
#include "core/document/fields/pack.h"
#include "core/document/kinds.h"
#include "core/geometry/mask_image.h"
#include "core/media/picture.h"
#include "core/media/text/text_drawing.h"
#include "core/support/errors.h"

namespace inlay::packing {
namespace {

Item wordItem(const Node& group, const Box& area, const Context& context) {
    constexpr double fontSize = 200;
    constexpr int heaviest = 900;
    TextStyle style = textStyleOf(group);
    style.font.size = fontSize;
    style.font.weight = group.has(field::fontWeight) ? style.font.weight : heaviest;
    style.lineHeight = group.find(field::lineHeight).value_or(0.9);
    style.color = Qt::black;
    style.wrap = false;
    const QString word = group.get(field::shapeWord);
    const DrawingPtr drawing = context.media.cache.get<Drawing>(
        "word:" + cacheKey(style) + word.toUtf8(), context.sources, [&](Sources&) {
            return drawText(word, style, {fontSize, fontSize});
        });
    const Box letters = drawing->extent();
    if (letters.empty())
        throw InputError(QString("the word \"%1\" has no letters to fill").arg(word));
    const Box target = fitted(letters.size(), area);
    const double scale = target.w / letters.w;
    return {group.id,
            drawing,
            {Box::of(drawing->size() * scale).translated(target.origin() - letters.origin() * scale)}};
}

/// Clears every cell for which `isWall(centre)` holds.
template <class IsWall>
void carve(Mask& mask, const IsWall& isWall) {
    cv::Mat cells = imageOf(mask);
    for (int y = 0; y < mask.rows(); ++y)
        for (int x = 0; x < mask.columns(); ++x)
            if (mask.at(x, y) && isWall(mask.centreOf(x, y)))
                cells.at<std::uint8_t>(y, x) = 0;
}

void carveObstacle(Mask& mask, const Member& member, double clearance) {
    const Silhouette& shape = *member.cutout->shape;
    const Transform toGroup(member.cell, *member.fixed);
    const double scale = member.fixed->box.w / member.cell.w;
    const double reach = clearance + shape.pitch() * scale;
    const Box around = bounds(toGroup.map(Pose{shape.bounds()})).grown(reach);
    carve(mask, [&](Vec2 point) {
        return around.contains(point) && shape.field().at(toGroup.unmap(point)) * scale < reach;
    });
}

void keepOnly(Mask& mask, std::span<const Box> rooms) {
    cv::Mat kept = cv::Mat::zeros(mask.rows(), mask.columns(), CV_8U);
    for (const Box& room : rooms) {
        const Vec2 from = (room.origin() - mask.cover().origin()) / mask.pitch();
        const Vec2 to = from + Vec2{room.w, room.h} / mask.pitch();
        if (!room.empty())
            cv::rectangle(kept, cv::Point(cvCeil(from.x), cvCeil(from.y)),
                          cv::Point(cvFloor(to.x) - 1, cvFloor(to.y) - 1), 1, cv::FILLED);
    }
    cv::Mat cells = imageOf(mask);
    cells &= kept;
}

/// The shape of a black-and-white picture is its black, holes and all. Returns whether it is one.
bool inkStencil(Mask& mask, const QImage& image) {
    constexpr int dark = 64;
    constexpr int light = 192;
    constexpr int mostTint = 32;
    constexpr double leastShare = 0.02;
    constexpr double mostOtherShare = 0.1;
    Mask black = mask;
    double blacks = 0, whites = 0, others = 0;
    for (int y = 0; y < mask.rows(); ++y) {
        const auto* line = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int x = 0; x < mask.columns(); ++x) {
            const auto [least, most] = std::minmax({qRed(line[x]), qGreen(line[x]), qBlue(line[x])});
            if (qAlpha(line[x]) < light)
                continue;
            ++(most - least > mostTint ? others : most < dark ? blacks : least > light ? whites : others);
            if (most < (dark + light) / 2)
                black.set(x, y);
        }
    }
    const double all = blacks + whites + others;
    if (std::min(blacks, whites) <= leastShare * all || others > mostOtherShare * all)
        return false;
    mask = std::move(black);
    return true;
}

Mask openArea(const Box& area, const std::optional<Item>& shape, bool oval) {
    constexpr double cells = 1.2e6;
    constexpr double mostCellsASide = 4000;
    constexpr int opaque = 128;
    const Box window = shape ? intersected(extentOf(*shape), area) : area;
    const double side = std::max(window.w, window.h);
    // A small group, such as a treemap's cell, needs no more than a few cells to the pixel.
    Mask mask(window,
              std::max({std::sqrt(window.area() / cells), side / mostCellsASide, std::min(0.5, side / 200)}));
    if (shape) {
        if (const QImage image = paintCells(mask, {&*shape, 1}); !inkStencil(mask, image))
            inkOpaqueCells(mask, image, opaque);
        return mask;
    }
    imageOf(mask).setTo(1);
    if (oval)
        carve(mask, [&](Vec2 point) { return length(area.shareAt(point) - Vec2{0.5, 0.5}) > 0.5; });
    return mask;
}

} // namespace

std::optional<Item> loadShape(const Node& group, const Box& area, const Context& context) {
    if (const QString link = group.get(field::shape); !link.isEmpty()) {
        const DrawingPtr drawing =
            loadPicture(link, {.on = true}, context.sources, context.media.cache)->drawing;
        return Item{group.id, drawing, {fitted(drawing->size(), area)}};
    }
    if (!group.get(field::shapeWord).isEmpty())
        return wordItem(group, area, context);
    return std::nullopt;
}

pack::Container containerOf(const Node& group, const Box& area, const std::optional<Item>& shape,
                            std::span<const Member> members, double clearance, std::span<const Box> rooms,
                            MediaLibrary& media) {
    constexpr double reachInCells = 16;
    const bool oval = group.get(field::oval);
    std::vector<const Member*> obstacles;
    for (const Member& member : members)
        if (member.fixed && member.cutout->shape)
            obstacles.push_back(&member);
    if (!shape && !oval && obstacles.empty() && rooms.empty())
        return pack::Container(area);

    IdentityKey key;
    key.add(shape ? shape->drawing : nullptr, {area});
    key.add(oval ? 1 : 0);
    for (const Member* obstacle : obstacles) {
        key.add(obstacle->cutout->shape, *obstacle->fixed);
        key.add(clearance);
    }
    for (const Box& room : rooms)
        key.add(nullptr, {room});
    SilhouettePtr region = key.lookUp(media, [&]() -> SilhouettePtr {
        Mask mask = openArea(area, shape, oval);
        for (const Member* obstacle : obstacles)
            carveObstacle(mask, *obstacle, clearance);
        if (!rooms.empty())
            keepOnly(mask, rooms);
        return mask.blank() ? nullptr : std::make_shared<Silhouette>(mask, reachInCells * mask.pitch());
    });
    if (!region)
        throw InputError(group.find(field::shape).value_or(quotedName(group)),
                         obstacles.empty() ? "the shape has no opaque part to fill"
                                           : "locked elements leave no room for the others");
    return pack::Container(area, std::move(region));
}

} // namespace inlay::packing
