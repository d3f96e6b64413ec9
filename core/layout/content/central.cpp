#include "core/layout/content/central.h"

namespace inlay::content {
namespace {

/// Algorithm 2 of Kristiansen, Garrison and Bruckner: a greedy cover that grows outwards from the first
/// choice.
class Cover {
public:
    Cover(std::span<const GraphNode> nodes, std::span<const Link> links)
        : nodes_(nodes), neighbours_(nodes.size()), central_(nodes.size()), visited_(nodes.size()) {
        for (const Link& link : links) {
            neighbours_[link.first].push_back(link.second);
            neighbours_[link.second].push_back(link.first);
        }
        for (const auto& neighbours : neighbours_)
            unvisitedAround_.push_back(static_cast<int>(neighbours.size()));
    }

    void choose(int node) {
        central_[node] = true;
        visit(node);
        for (const int neighbour : neighbours_[node])
            visit(neighbour);
    }

    /// Each of them visits something new, so the rounds end on any graph.
    std::vector<int> bestCandidates() const {
        std::vector<int> best = candidates(true);
        if (best.empty())
            best = candidates(false);
        keepGreatest(best, [&](int node) { return unvisitedAround_[node]; });
        keepGreatest(best, [&](int node) {
            return std::ranges::count_if(neighbours_[node],
                                         [&](int other) { return unvisitedAround_[other] > 0; });
        });
        keepGreatest(best, [&](int node) { return nodes_[node].size; });
        return best;
    }

    const std::vector<bool>& central() const { return central_; }

private:
    void visit(int node) {
        if (visited_[node])
            return;
        visited_[node] = true;
        for (const int neighbour : neighbours_[node])
            --unvisitedAround_[neighbour];
    }

    std::vector<int> candidates(bool visited) const {
        std::vector<int> found;
        for (int node = 0; node < std::ssize(nodes_); ++node)
            if (!nodes_[node].central.has_value() && visited_[node] == visited &&
                (!visited || unvisitedAround_[node] > 0))
                found.push_back(node);
        return found;
    }

    template <class Score>
    static void keepGreatest(std::vector<int>& nodes, const Score& score) {
        constexpr double nearlyEqual = 0.999;
        double greatest = 0;
        for (const int node : nodes)
            greatest = std::max<double>(greatest, score(node));
        std::erase_if(nodes, [&](int node) { return score(node) < greatest * nearlyEqual; });
    }

    std::span<const GraphNode> nodes_;
    std::vector<std::vector<int>> neighbours_;
    std::vector<int> unvisitedAround_;
    std::vector<bool> central_;
    std::vector<bool> visited_;
};

} // namespace

std::vector<bool> findCentral(std::span<const GraphNode> nodes, std::span<const Link> links) {
    Cover cover(nodes, links);
    for (int node = 0; node < std::ssize(nodes); ++node)
        if (nodes[node].central.value_or(false))
            cover.choose(node);
    for (auto best = cover.bestCandidates(); !best.empty(); best = cover.bestCandidates())
        for (const int node : best)
            cover.choose(node);
    return cover.central();
}

} // namespace inlay::content
