#include "core/layout/fill/stack.h"

namespace inlay::fill {
namespace {

constexpr double rounding = 1e-6;
constexpr double mostGapStretch = 2;

/// Lengths in proportion to the wishes, each within its range, that add up to `total` if they can.
std::vector<double> shareInComfort(std::span<const Entry> entries, double total) {
    std::vector<double> lengths(entries.size());
    std::vector<bool> atLimit(entries.size());
    // As in CSS flex boxes: each round fixes the entries that pass their limits on the side that prevails.
    for (bool done = false; !done;) {
        double room = total;
        double wishes = 0;
        for (std::size_t i = 0; i < entries.size(); ++i)
            atLimit[i] ? room -= lengths[i] : wishes += entries[i].wish;
        double excess = 0;
        for (std::size_t i = 0; i < entries.size(); ++i) {
            if (atLimit[i])
                continue;
            const double share = room * entries[i].wish / wishes;
            lengths[i] = std::max(entries[i].range.least[0], std::min(share, entries[i].range.most));
            excess += lengths[i] - share;
        }
        done = true;
        for (std::size_t i = 0; i < entries.size() && std::abs(excess) > rounding; ++i) {
            if (!atLimit[i] && (lengths[i] - room * entries[i].wish / wishes) * excess > 0) {
                atLimit[i] = true;
                done = false;
            }
        }
    }
    return lengths;
}

std::vector<double> shareOut(std::span<const Entry> entries, double total) {
    std::array<double, 3> least{};
    for (const Entry& entry : entries) {
        for (std::size_t tier = 0; tier < least.size(); ++tier)
            least[tier] += entry.range.least[tier];
    }
    if (total >= least[0])
        return shareInComfort(entries, total);
    const std::size_t tier = total >= least[1] ? 0 : 1;
    const double span = least[tier] - least[tier + 1];
    const double share = span > 0 ? std::max(0.0, total - least[tier + 1]) / span : 0;
    std::vector<double> lengths;
    for (const Entry& entry : entries)
        lengths.push_back(std::lerp(entry.range.least[tier + 1], entry.range.least[tier], share));
    return lengths;
}

} // namespace

Range alongside(const Range& a, const Range& b) {
    Range both{{},
               std::max(a.most, b.most),
               std::min(a.latestStart, b.latestStart),
               std::max(a.earliestEnd, b.earliestEnd)};
    for (std::size_t tier = 0; tier < both.least.size(); ++tier)
        both.least[tier] = std::max(a.least[tier], b.least[tier]);
    return both;
}

Range endToEnd(std::span<const Entry> entries) {
    Range all = Range::exactly(0);
    for (const Entry& entry : entries) {
        const double gap = &entry == entries.data() ? 0 : entry.gapBefore;
        const Range& own = entry.range;
        all.latestStart = std::min(all.latestStart, own.latestStart - gap - all.least.back());
        all.earliestEnd = std::max(all.earliestEnd + gap + own.least.back(), own.earliestEnd);
        for (std::size_t tier = 0; tier < all.least.size(); ++tier)
            all.least[tier] += gap + own.least[tier];
        all.most += gap + own.most;
    }
    return all;
}

Stack::Stack(std::span<const Entry> entries, Interval room)
    : entries_(entries), places_(entries.size()), looseRoom_(room) {
    place(0, entries.size(), room);
}

bool Stack::tryStartAt(std::size_t k, double position) {
    if (k <= firstLoose_)
        return false;
    const Interval before{looseRoom_.from, position - entries_[k].gapBefore};
    const Interval after{position, looseRoom_.to};
    if (std::abs(places_[k].from - position) > rounding) {
        const auto holds = [&](std::size_t first, std::size_t end, Interval room) {
            const Range range = endToEnd(entries_.subspan(first, end - first));
            return room.length() >= range.least[0] - rounding && room.from <= range.latestStart + rounding &&
                   room.to >= range.earliestEnd - rounding;
        };
        if (!holds(firstLoose_, k, before) || !holds(k, entries_.size(), after))
            return false;
        place(firstLoose_, k, before);
        place(k, entries_.size(), after);
    }
    firstLoose_ = k;
    looseRoom_ = after;
    return true;
}

void Stack::place(std::size_t first, std::size_t end, Interval room) {
    placeFreely(first, end, room);
    // An entry that misses its fixed parts divides the stack there.
    for (std::size_t k = first; k < end; ++k) {
        const Range& range = entries_[k].range;
        const bool late = k > first && places_[k].from > range.latestStart + rounding;
        const bool early = k + 1 < end && places_[k].to < range.earliestEnd - rounding;
        if (!late && !early)
            continue;
        const std::size_t next = late ? k : k + 1;
        const double start = late ? range.latestStart : range.earliestEnd + entries_[next].gapBefore;
        place(first, next, {room.from, start - entries_[next].gapBefore});
        place(next, end, {start, room.to});
        return;
    }
}

void Stack::placeFreely(std::size_t first, std::size_t end, Interval room) {
    if (first == end)
        return;
    double spare = room.length();
    int stretching = 0;
    double widestGap = 0;
    for (std::size_t k = first + 1; k < end; ++k) {
        spare -= entries_[k].gapBefore;
        stretching += entries_[k].gapStretches ? 1 : 0;
        widestGap = std::max(widestGap, entries_[k].gapBefore);
    }
    const std::vector<double> lengths = shareOut(entries_.subspan(first, end - first), spare);
    for (const double length : lengths)
        spare -= length;
    // Much spare room is shared with the end, or two paragraphs would lie at the top and foot of a column.
    const bool reachesEnd = entries_[end - 1].staysAtEnd || spare <= mostGapStretch * widestGap * stretching;
    const double stretch = stretching > 0 ? std::max(0.0, spare) / (stretching + (reachesEnd ? 0 : 1)) : 0;

    double next = room.from;
    for (std::size_t k = first; k < end; ++k) {
        if (k > first)
            next += entries_[k].gapBefore + (entries_[k].gapStretches ? stretch : 0);
        places_[k] = {next, next + lengths[k - first]};
        next = places_[k].to;
    }
    places_[end - 1].to = std::max(next, room.to);
}

} // namespace inlay::fill
