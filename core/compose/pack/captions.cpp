#include "core/compose/pack/captions.h"

#include "core/compose/identity_key.h"
#include "core/document/fields/common.h"
#include "core/document/fields/pack.h"
#include "core/document/kinds.h"
#include "core/support/errors.h"
#include "core/support/parallel.h"
#include <QFileInfo>
#include <QRegularExpression>

namespace inlay::packing {
namespace {

constexpr double longestLine = 9; // font sizes, like the next
constexpr double gapToInk = 0.25;

/// "red_deer.svg" gives "Red deer".
QString captionFromFile(const Node& element) {
    static const QRegularExpression joints("[-_]+");
    QString name;
    forEachNode(element, [&name](const Node& node) {
        if (name.isEmpty() && isPicture(node))
            name = QFileInfo(node.get(field::source)).completeBaseName().replace(joints, " ").simplified();
    });
    return name.left(1).toUpper() + name.mid(1);
}

/// From the caption's letters to the nearest of the member's ink.
double distanceToInk(const Member& member, const Transform& toPage, const TextDrawing& caption, Vec2 corner) {
    double nearest = std::numeric_limits<double>::infinity();
    for (const TextDrawing::Line& line : caption.lines()) {
        // Most letters are lower than their line's tallest.
        const Box letters = line.ink().translated(corner).grown(-caption.style().font.size / 4);
        for (const Vec2 own : member.cutout->shape->outline()) {
            const Vec2 point = toPage.map(own);
            nearest = std::min(nearest, length(letters.nearestTo(point) - point));
        }
    }
    return nearest;
}

SilhouettePtr traceWithCaption(const Member& member, const Pose& pose, const TextDrawing& caption) {
    constexpr double cellsASide = 128;
    constexpr double reachShare = 0.25;
    const Silhouette& picture = *member.cutout->shape;
    const double em = caption.style().font.size;
    const Transform toPage(member.cell, pose);
    const Box words = captionBoxOf(member, pose, caption.size(), em);
    const Box padded = words.grown(
        std::clamp(distanceToInk(member, toPage, caption, words.origin()) - em / 4, em / 2, 2 * em));

    const double scale = pose.box.w / member.cell.w;
    const Box own =
        bounds({Box::around(toPage.unmap(padded.centre()), padded.size() * (1 / scale)), -pose.rotation});
    const Box window = united(picture.bounds(), own);
    const double pitch = std::max(window.w, window.h) / cellsASide;
    Mask mask(window.grown(pitch), pitch);
    for (int y = 0; y < mask.rows(); ++y) {
        for (int x = 0; x < mask.columns(); ++x) {
            const Vec2 centre = mask.centreOf(x, y);
            const Vec2 point = toPage.map(centre);
            if (padded.contains(point) || picture.field().at(centre) < pitch / 2)
                mask.set(x, y);
        }
    }
    return std::make_shared<Silhouette>(mask, reachShare * std::max(window.w, window.h));
}

} // namespace

Captions readCaptions(const Node& group, Size size, std::span<const Member> members, const JoinedTable* table,
                      MediaLibrary& media, QStringList& warnings) {
    const QString by = group.get(field::captionBy);
    const bool fromFiles = by == fileCaptions && !(table && table->table().findColumn(by));
    if (!by.isEmpty() && !fromFiles && !table)
        throw InputError(
            QString("captions must go by file or a table's column, and there is no table with \"%1\"")
                .arg(by));
    const Column* column = by.isEmpty() || fromFiles ? nullptr : &table->table().column(by);

    Captions captions{captionStyleOf(group, size), {}, {}, group.get(field::captionNumbers)};
    QStringList blanks;
    for (const Member& member : members) {
        const Node& node = *member.node;
        if (member.fixed || node.kind() == NodeKind::Text)
            continue;
        const QString usual = column      ? table->textOf(node, *column)
                              : fromFiles ? captionFromFile(node)
                                          : QString();
        if (const QString words = node.find(field::captionText).value_or(usual).simplified();
            !words.isEmpty())
            captions.words.insert(node.id, words);
        else if (column && table->rowOf(node) && !node.has(field::captionText))
            blanks << node.id;
    }
    if (!blanks.isEmpty())
        warnings << QString("%1: column \"%2\" gives no caption to %3")
                        .arg(table->table().file, by, someOf(blanks));

    const QStringList ids = captions.words.keys();
    const QString widestNumber(QString::number(ids.size()).size(), '0');
    std::vector<TextPtr> drawings(ids.size());
    forEachInParallel(drawings.size(), [&](std::size_t i) {
        drawings[i] = letter(captions.numbered ? widestNumber : captions.words.value(ids[i]), captions.style,
                             longestLine * captions.style.font.size, media);
    });
    for (qsizetype i = 0; i < ids.size(); ++i)
        captions.drawings.insert(ids[i], drawings[i]);
    return captions;
}

Box captionBoxOf(const Member& member, const Pose& pose, Size caption, double fontSize) {
    constexpr double deepestShare = 0.25; // of the ink's height, that a caption may rise between legs
    const Transform toPage(member.cell, pose);
    const Silhouette& shape = *member.cutout->shape;
    // An outline point is the centre of its cell.
    const double gap = gapToInk * fontSize + shape.pitch() * pose.box.w / member.cell.w;
    std::vector<Vec2> outline;
    for (const Vec2 own : shape.outline())
        outline.push_back(toPage.map(own));
    const auto [left, right] = std::ranges::minmax(outline, {}, &Vec2::x);
    const Vec2 highest = std::ranges::min(outline, {}, &Vec2::y);
    const Vec2 lowest = std::ranges::max(outline, {}, &Vec2::y);
    const auto topAt = [&](double middle) {
        double top = highest.y;
        for (const Vec2 point : outline)
            top = std::abs(point.x - middle) < caption.w / 2 + gap ? std::max(top, point.y) : top;
        return top;
    };
    // It is centred, unless that would leave it far above the ink's foot, as under a leaning stem.
    double middle = ((left.x + right.x) / 2 + toPage.map(shape.centre()).x) / 2;
    const double leastTop = std::lerp(lowest.y, highest.y, deepestShare);
    if (topAt(middle) < leastTop)
        middle = lowest.x + std::clamp(middle - lowest.x, -caption.w / 4, caption.w / 4);
    return {middle - caption.w / 2, topAt(middle) + gap, caption.w, caption.h};
}

SilhouettePtr outlineWithCaption(const Member& member, double scale, double angle, const TextPtr& caption,
                                 MediaLibrary& media) {
    const Pose pose{Box::of(member.cell * scale), angle};
    IdentityKey key;
    key.add(member.cutout->shape, pose);
    key.add(caption, {});
    return key.lookUp(media, [&] { return traceWithCaption(member, pose, *caption); });
}

} // namespace inlay::packing
