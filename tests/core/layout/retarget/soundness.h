#pragma once

#include "core/layout/retarget/topology.h"

#include <gmock/gmock.h>

namespace inlay::retarget {

/// Every view is there once, inside the area, and overlaps no other.
inline void expectSound(const Pages& pages, const Problem& problem, bool legible = true) {
    std::vector<int> counts(problem.views.size());
    for (const Page& page : pages) {
        EXPECT_FALSE(page.empty());
        for (const Placement& one : page) {
            ++counts.at(one.view);
            EXPECT_FALSE(one.box.empty());
            EXPECT_NEAR(intersected(one.box, problem.area).area(), one.box.area(), 1e-6);
            EXPECT_TRUE(!legible || isLegible(problem.views[one.view], one)) << "view " << one.view;
            EXPECT_TRUE(!one.transposed || problem.views[one.view].transposable());
            for (const Placement& other : page)
                EXPECT_TRUE(&one == &other || !one.box.intersects(other.box))
                    << one.view << ", " << other.view;
        }
    }
    EXPECT_THAT(counts, testing::Each(1));
}

struct Found {
    std::size_t page = 0;
    Box box;
    bool transposed = false;
};

inline Found findView(const Pages& pages, int view) {
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (const auto found = std::ranges::find(pages[page], view, &Placement::view);
            found != pages[page].end())
            return {page, found->box, found->transposed};
    }
    throw std::out_of_range("no such view");
}

/// The views of each page, in reading order.
inline std::vector<std::vector<int>> viewsByPage(const Pages& pages) {
    std::vector<std::vector<int>> views;
    for (const Page& page : pages)
        std::ranges::transform(page, std::back_inserter(views.emplace_back()), &Placement::view);
    return views;
}

} // namespace inlay::retarget
