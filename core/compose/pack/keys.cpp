#include "core/compose/pack/keys.h"

#include "core/compose/identity_key.h"
#include "core/compose/pack/sizes.h"
#include "core/document/fields/pack.h"
#include "core/layout/pack/statistics.h"
#include "core/media/figure.h"
#include "core/media/marks/amount_format.h"
#include "core/media/table/values.h"

namespace inlay::packing {
namespace {

// In font sizes.
constexpr double longestEntry = 16;
constexpr double entryGap = 0.3;
constexpr double columnGap = 1.5;
constexpr double keyGap = 2;

TextStyle aligned(TextStyle style, Align align, int weight) {
    style.align = align;
    style.font.weight = weight;
    return style;
}

TextPtr entryOf(const QString& words, const TextStyle& style, MediaLibrary& media) {
    return letter(words, aligned(style, Align::Left, style.font.weight), longestEntry * style.font.size,
                  media);
}

double indentFor(qsizetype count, const TextStyle& style) {
    return (0.65 * QString::number(count).size() + 0.6) * style.font.size;
}

/// The largest of 1, 2 and 5 times a power of ten that is no more than the value.
double roundBelow(double value) {
    const double power = std::pow(10, std::floor(std::log10(value) + 1e-9));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

void placeNumbers(KeyPlaces& places, const Captions& captions, MediaLibrary& media, QStringList& warnings) {
    constexpr double mostShare = 0.5;
    const double em = captions.style.font.size;
    Size widest;
    double height = 0;
    for (const QString& words : captions.words) {
        const Size entry = entryOf(words, captions.style, media)->size();
        widest = {std::max(widest.w, entry.w), std::max(widest.h, entry.h + entryGap * em)};
        height += entry.h + entryGap * em;
    }
    const double pitch = indentFor(captions.words.size(), captions.style) + widest.w + columnGap * em;
    Box& plate = places.plate;
    const bool beside = plate.w > plate.h;
    const double side = beside ? plate.w : plate.h;
    // A column may end up to an entry short.
    places.columns = static_cast<int>(beside ? std::ceil(height / std::max(plate.h - widest.h, em))
                                             : std::max(1.0, (plate.w + columnGap * em) / pitch));
    const double wanted =
        beside ? places.columns * pitch - columnGap * em : height / places.columns + widest.h;
    if (wanted > mostShare * side)
        warnings << "the key would take over half of the plate, so it is drawn smaller; shorten the captions";
    const double taken = std::min(wanted, mostShare * side);
    places.numbers = beside ? Box{plate.right() - taken, plate.y, taken, plate.h}
                            : Box{plate.x, plate.bottom() - taken, plate.w, taken};
    (beside ? plate.w : plate.h) -= taken + std::min(keyGap * em, side / 8);
}

} // namespace

KeyPlaces placeKeys(const Node& group, const Box& box, const Captions& captions, std::size_t count,
                    MediaLibrary& media, QStringList& warnings) {
    constexpr double spacingShare = 0.45;
    KeyPlaces places{box};
    if (captions.numbered && !captions.words.isEmpty())
        placeNumbers(places, captions, media, warnings);
    if (group.get(field::sizeKey) && !sizesByColumn(group)) {
        warnings << "there is no key for size, since the sizes follow no column";
    } else if (group.get(field::sizeKey)) {
        Box& plate = places.plate;
        const double em = captions.style.font.size;
        const double spacing = std::sqrt(plate.area() / std::max<double>(count, 1));
        const double height = std::min(std::max(2 * em, spacingShare * spacing), plate.h / 6);
        places.sizes = {plate.x, plate.bottom() - height, plate.w, height};
        plate.h -= height + std::min(em, height);
    }
    return places;
}

DrawingPtr drawNumberKey(const QStringList& words, const KeyPlaces& places, const TextStyle& style,
                         MediaLibrary& media) {
    constexpr int semibold = 600;
    const double em = style.font.size;
    const double indent = indentFor(words.size(), style);
    std::vector<TextPtr> entries;
    double widest = 0;
    double height = 0;
    for (const QString& each : words) {
        const Size size = entries.emplace_back(entryOf(each, style, media))->size();
        widest = std::max(widest, size.w);
        height += size.h + entryGap * em;
    }
    const double pitch = std::max(indent + widest + columnGap * em, places.numbers.w / places.columns);
    std::vector<std::pair<TextPtr, Box>> parts;
    Box all;
    Vec2 at;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const TextPtr number =
            letter(QString::number(i + 1), aligned(style, Align::Left, semibold), indent, media);
        parts.emplace_back(
            number, Box::of(number->size()).translated(at + Vec2{indent - em / 2 - number->size().w, 0}));
        parts.emplace_back(entries[i], Box::of(entries[i]->size()).translated(at + Vec2{indent, 0}));
        all = united(all, parts.back().second);
        at.y += entries[i]->size().h + entryGap * em;
        if (at.y >= height / places.columns)
            at = {at.x + pitch, 0};
    }
    // Its canvas has the strip's proportions, and is larger only where the strip is too small.
    const double excess = std::max({1.0, all.right() / places.numbers.w, all.bottom() / places.numbers.h});
    IdentityKey key;
    for (const auto& [text, box] : parts)
        key.add(text, {box});
    key.add(nullptr, {places.numbers});
    return key.lookUp(media, [&]() -> DrawingPtr {
        auto figure = std::make_shared<Figure>(places.numbers.size() * excess);
        for (const auto& [text, box] : parts)
            figure->add(text, {box});
        return figure;
    });
}

DrawingPtr drawSizeKey(const JoinedTable& table, const Column& column, std::span<const Member> members,
                       const QMap<QString, Pose>& poses, Size size, const TextStyle& style,
                       MediaLibrary& media) {
    constexpr int semibold = 600;
    constexpr double stepDown = 2.4;
    constexpr int discs = 3;
    const Amounts amounts = readAmounts(table.table(), column);
    std::vector<double> areasPerUnit;
    double most = 0;
    for (const Member& member : members) {
        const auto row = table.rowOf(*member.node);
        if (!row || !member.cutout || member.fixed || !(amounts.values[*row] > 0))
            continue;
        const double scale = poses.value(member.node->id).box.w / member.cell.w;
        areasPerUnit.push_back(member.cutout->look.area * scale * scale / amounts.values[*row]);
        most = std::max(most, amounts.values[*row]);
    }
    const double areaPerUnit = areasPerUnit.empty() ? 0 : pack::quantile(areasPerUnit, 0.5);
    if (!(areaPerUnit > 0) || size.empty())
        return nullptr;

    const double em = style.font.size;
    auto figure = std::make_shared<Figure>(size);
    double x = 0;
    const auto write = [&](const QString& words, int weight) {
        const TextPtr text = letter(words, aligned(style, Align::Left, weight), longestEntry * em, media);
        figure->add(text, {Box::around({x + text->size().w / 2, size.h / 2}, text->size())});
        x += text->size().w + columnGap * em;
    };
    write(column.name, semibold);
    std::vector<double> values{
        roundBelow(std::min(most, std::numbers::pi * std::pow(size.h / 2 - 1, 2) / areaPerUnit))};
    while (values.size() < discs)
        values.insert(values.begin(), roundBelow(values.front() / stepDown));
    for (const double value : values) {
        const double radius = std::sqrt(value * areaPerUnit / std::numbers::pi);
        figure->add({circlePath({x + radius, size.h / 2}, radius), {}, style.color, em / 14});
        x += 2 * radius + em / 2;
        write(AmountFormat{amounts.prefix, amounts.suffix}(value), style.font.weight);
    }
    return figure;
}

} // namespace inlay::packing
