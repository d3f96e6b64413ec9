#include "core/layout/content/lines.h"

#include <numeric>

namespace inlay::content {
namespace {

/// Sets of elements that move as one along an axis. The page is one more element, which never moves.
class Groups {
public:
    Groups(const Problem& problem, Axis axis)
        : problem_(problem), axis_(axis), page_(static_cast<int>(problem.elements.size())),
          groupOf_(page_ + 1), members_(page_ + 1), shifts_(page_ + 1) {
        std::iota(groupOf_.begin(), groupOf_.end(), 0);
        for (int i = 0; i <= page_; ++i)
            members_[i] = {i};
        for (int i = 0; i < page_; ++i) {
            if (problem.elements[i].fixed == problem.elements[i].home)
                join(page_, i, 0);
        }
    }

    int indexOf(int element) const { return element < 0 ? page_ : element; }
    /// What is pinned or anchored has left its place in the arrangement.
    bool takesPart(int element) const {
        return element < 0 || problem_.elements[element].free() || groupOf_[element] == groupOf_[page_];
    }
    double shiftOf(int index) const { return shifts_[index]; }

    /// Moves the group of `second` by `shift` against that of `first`, and makes them one.
    void join(int first, int second, double shift) {
        int kept = groupOf_[first];
        int moved = groupOf_[second];
        if (kept == moved)
            return;
        if (moved == groupOf_[page_]) {
            std::swap(kept, moved);
            shift = -shift;
        }
        for (const int member : members_[moved]) {
            shifts_[member] += shift;
            groupOf_[member] = kept;
            members_[kept].push_back(member);
        }
        members_[moved].clear();
    }

    void applyTo(Problem& problem) const {
        for (int i = 0; i < page_; ++i)
            along(problem.elements[i].home, axis_) += shifts_[i];
        for (std::vector<int> members : members_) {
            const bool held = std::erase(members, page_) > 0;
            std::erase_if(members, [&](int i) { return !problem.elements[i].free(); });
            if (members.size() > (held ? 0U : 1U))
                problem.ties.push_back({axis_, std::move(members), held});
        }
    }

private:
    const Problem& problem_;
    Axis axis_;
    int page_;
    std::vector<int> groupOf_;
    std::vector<std::vector<int>> members_;
    std::vector<double> shifts_;
};

void closeUp(const Problem& problem, const Bond& bond, Groups& groups) {
    const Element& first = problem.elements[bond.first];
    const Element& second = problem.elements[bond.second];
    const double gap = intervalOf(second.at(second.home).bounds(), bond.axis).from +
                       groups.shiftOf(bond.second) - intervalOf(first.at(first.home).bounds(), bond.axis).to -
                       groups.shiftOf(bond.first);
    const double excess = gap - marginBetween(first, second) - gapAllowance(*first.ink, *second.ink) / 2;
    if (bond.firstStays)
        groups.join(bond.first, bond.second, -excess);
    else
        groups.join(bond.second, bond.first, excess);
}

/// `edges` are of one axis, and sorted by kind and position.
void joinEdges(std::span<const Edge> edges, Groups& groups) {
    for (auto first = edges.begin(); first != edges.end();) {
        const auto end = std::find_if(first + 1, edges.end(), [&](const Edge& edge) {
            return edge.kind != first->kind ||
                   edge.position - first->position > std::max(edge.reach, first->reach);
        });
        // The others come to the page's line, or else to the middle one.
        auto model = std::find_if(first, end, [](const Edge& edge) { return edge.element < 0; });
        if (model == end)
            model = first + (end - first - 1) / 2;
        const auto nowOf = [&](const Edge& edge) {
            return edge.position + groups.shiftOf(groups.indexOf(edge.element));
        };
        for (; first != end; ++first) {
            const double shift = nowOf(*model) - nowOf(*first);
            if (std::abs(shift) <= std::max(first->reach, model->reach))
                groups.join(groups.indexOf(model->element), groups.indexOf(first->element), shift);
        }
    }
}

} // namespace

void lineUp(Problem& problem, std::vector<Edge> edges, std::span<const Bond> bonds) {
    std::ranges::stable_sort(edges, {}, [](const Edge& edge) { return std::pair(edge.kind, edge.position); });
    const Problem rough = problem;
    for (const Axis axis : axes) {
        Groups groups(rough, axis);
        std::vector<Bond> live;
        std::ranges::copy_if(bonds, std::back_inserter(live), [&](const Bond& bond) {
            return groups.takesPart(bond.first) && groups.takesPart(bond.second);
        });
        for (const Bond& bond : live) {
            if (bond.axis == axis)
                closeUp(rough, bond, groups);
        }
        std::vector<Edge> own;
        std::ranges::copy_if(edges, std::back_inserter(own), [&](const Edge& edge) {
            return edge.axis == axis && groups.takesPart(edge.element);
        });
        joinEdges(own, groups);
        for (const Bond& bond : live)
            groups.join(bond.first, bond.second, 0);
        groups.applyTo(problem);
    }
}

void restoreTies(const Problem& problem, std::span<Vec2> offsets) {
    for (const Tie& tie : problem.ties) {
        double travelled = 0;
        for (const int i : tie.elements)
            travelled += along(offsets[i] - problem.elements[i].home, tie.axis);
        travelled = tie.held ? 0 : travelled / static_cast<double>(tie.elements.size());
        for (const int i : tie.elements)
            along(offsets[i], tie.axis) = along(problem.elements[i].home, tie.axis) + travelled;
    }
}

} // namespace inlay::content
