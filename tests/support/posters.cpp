#include "tests/support/posters.h"

#include "tests/support/shapes.h"

namespace inlay::fill {

PageBuilder::PageBuilder(Size area, unsigned seed) : problem_{Box::of(area)}, random_(seed) {}

int PageBuilder::leaf(Element element, std::optional<Mask> mask) {
    element.margin = 16;
    if (mask)
        element.ink = std::make_shared<InkMap>(*mask);
    masks_.push_back(std::move(mask));
    problem_.elements.push_back(std::move(element));
    weights_.push_back(1);
    return problem_.tree.add({.element = static_cast<int>(problem_.elements.size()) - 1});
}

int PageBuilder::text(int words, double fontSize, int fontWeight) {
    TextShape shape{{}, fontSize, fontWeight, fontSize * 1.25, fontSize};
    for (int k = 0; k < words; ++k)
        shape.words.push_back({fontSize * (1 + static_cast<double>(random_() % 30) / 10), fontSize / 4});
    return leaf({.kind = Kind::Text, .text = std::move(shape)});
}

int PageBuilder::chart() {
    return leaf({.kind = Kind::Chart});
}

int PageBuilder::cutOut() {
    return leaf({.kind = Kind::Picture}, shapes::star(200, random_));
}

int PageBuilder::photo(double aspect) {
    return leaf({.kind = Kind::Picture}, shapes::block({100 * aspect, 100}));
}

int PageBuilder::stack(Axis axis, const std::vector<std::pair<int, double>>& children) {
    Part part{.axis = axis};
    for (const auto& [child, weight] : children) {
        part.children.push_back(child);
        weights_[child] = weight;
    }
    weights_.push_back(1);
    return problem_.tree.add(std::move(part));
}

void PageBuilder::divide(int part, const Box& cell) {
    constexpr double gap = 20;
    Part& own = problem_.tree.parts[part];
    own.rough = cell;
    if (own.isLeaf()) {
        Element& element = problem_.elements[own.element];
        element.rough = element.ink ? fitted(element.ink->bounds().size(), cell) : cell;
        if (element.kind == Kind::Text)
            element.rough.h = element.text.heightOf(wrapWords(element.text, cell.w).size());
        return;
    }
    double total = 0;
    for (const int child : own.children)
        total += weights_[child];
    const Interval whole = intervalOf(cell, own.axis);
    const double room = whole.length() - gap * (static_cast<double>(own.children.size()) - 1);
    double next = whole.from;
    for (const int child : own.children) {
        Box box = cell;
        setInterval(box, own.axis, {next, next + room * weights_[child] / total});
        next = intervalOf(box, own.axis).to + gap;
        divide(child, box);
    }
}

Problem PageBuilder::finish(int root) {
    problem_.tree.root = root;
    divide(root, problem_.area);
    return problem_;
}

Problem usualPoster(PageBuilder& page) {
    const int title = page.text(4, 56, 800);
    const int standfirst = page.text(16, 22);
    const int left =
        page.stack(Down, {{page.text(2, 24, 700), 0.4}, {page.text(30), 1}, {page.chart(), 1.5}});
    const int hero = page.cutOut();
    const int right = page.stack(Down, {{page.chart(), 1.5}, {page.text(20), 1}});
    std::vector<std::pair<int, double>> cards;
    for (const int words : {12, 30, 20})
        cards.emplace_back(page.stack(Down, {{page.chart(), 2}, {page.text(words), 1}}), 1);
    return page.finish(page.stack(Down, {{title, 1},
                                         {standfirst, 0.8},
                                         {page.stack(Across, {{left, 1}, {hero, 1.6}, {right, 1}}), 5},
                                         {page.stack(Across, cards), 3},
                                         {page.text(6, 12), 0.3}}));
}

Problem randomPoster(PageBuilder& page, unsigned seed) {
    Dice dice(seed);
    const auto element = [&] {
        const int kind = dice.below(7);
        return kind < 3   ? page.text(8 + dice.below(25))
               : kind < 5 ? page.chart()
               : kind < 6 ? page.cutOut()
                          : page.photo(dice.between(0.7, 1.8));
    };
    const auto several = [&](Axis axis, int count, const auto& make) {
        std::vector<std::pair<int, double>> children;
        while (std::ssize(children) < count) {
            const int child = make();
            children.emplace_back(child, dice.between(1, 2));
        }
        return count == 1 ? children.front().first : page.stack(axis, children);
    };
    std::vector<std::pair<int, double>> bands{{page.text(4, 50, 800), 1}};
    for (int rows = 2 + dice.below(2); rows > 0; --rows) {
        const int row =
            several(Across, 2 + dice.below(2), [&] { return several(Down, 1 + dice.below(2), element); });
        bands.emplace_back(row, dice.between(3, 5));
    }
    bands.emplace_back(page.text(6, 11), 0.3);
    return page.finish(page.stack(Down, bands));
}

Trial solve(const Problem& problem, Start start) {
    Solver solver(problem, std::move(start));
    while (!solver.settled())
        solver.step();
    return solver.best();
}

} // namespace inlay::fill
