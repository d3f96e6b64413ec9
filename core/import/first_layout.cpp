#include "core/import/first_layout.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"

namespace inlay {
namespace {

constexpr double titleShare = 0.1;

Node titleFor(Size area) {
    constexpr double titlesToASide = 13;
    Node title;
    title.set(field::text, QObject::tr("Your title"));
    title.set(field::fontSize, std::max(1.0, std::round(std::min(area.w, area.h) / titlesToASide)));
    title.set(field::fontWeight, 800);
    title.set(field::align, Align::Left);
    title.set(field::weight, titleShare);
    return title;
}

/// The picture with the most in it, unless it is a strip such as a banner.
std::optional<Newcomer> takeMainPicture(std::vector<Newcomer>& newcomers) {
    const auto meritOf = [](const Newcomer& each) {
        const double squareness = std::min(each.size.w, each.size.h) / std::max(each.size.w, each.size.h);
        return isPicture(each.node) ? (1 + static_cast<double>(each.fileBytes)) * squareness * squareness : 0;
    };
    const auto best = std::ranges::max_element(newcomers, {}, meritOf);
    if (meritOf(*best) == 0)
        return std::nullopt;
    Newcomer main = std::move(*best);
    newcomers.erase(best);
    main.node.set(field::central, true);
    return main;
}

Node weighted(Node node, double weight) {
    if (node.children.size() == 1 && isPlainGrid(node))
        node = Node(node.children.front());
    node.set(field::weight, weight);
    return node;
}

/// Charts above small pictures, in a box of that size.
Node supportOf(std::vector<Newcomer> newcomers, Size size) {
    const auto pictures = std::stable_partition(newcomers.begin(), newcomers.end(),
                                                [](const Newcomer& each) { return !isPicture(each.node); });
    if (pictures == newcomers.end() || pictures == newcomers.begin())
        return arrangeInRows(std::move(newcomers), size);
    constexpr double pictureToChart = 0.4;
    const double claim = pictureToChart * static_cast<double>(newcomers.end() - pictures);
    const double share = claim / (claim + static_cast<double>(pictures - newcomers.begin()));
    Node column = arrangeInRows({newcomers.begin(), pictures}, {size.w, size.h * (1 - share)});
    const auto chartRows = static_cast<double>(column.children.size());
    const Node shelves = arrangeInRows({pictures, newcomers.end()}, {size.w, size.h * share});
    for (const Node& shelf : shelves.children) {
        column.children.push_back(
            weighted(shelf, chartRows * share / (1 - share) / static_cast<double>(shelves.children.size())));
    }
    return column;
}

} // namespace

Node firstLayoutOf(std::vector<Newcomer> newcomers, Size area) {
    const Size body{area.w, area.h * (1 - titleShare)};
    const std::optional<Newcomer> main = takeMainPicture(newcomers);
    // The main picture gives up room as the others get more.
    const double share = main ? std::max(0.4, 0.65 - 0.03 * static_cast<double>(newcomers.size())) : 0;
    const auto misfitIn = [&](Size cell) {
        return std::abs(std::log(main->size.w / main->size.h * cell.h / cell.w));
    };
    const bool beside = main && misfitIn({body.w * share, body.h}) < misfitIn({body.w, body.h * share});
    Node support = supportOf(std::move(newcomers), beside ? Size{body.w * (1 - share), body.h}
                                                          : Size{body.w, body.h * (1 - share)});

    Node page;
    page.set(field::gap, support.get(field::gap));
    page.children.push_back(titleFor(area));
    if (beside) {
        Node& row = page.children.emplace_back();
        row.set(field::flow, Flow::Horizontal);
        row.set(field::gap, support.get(field::gap));
        row.set(field::weight, 1 - titleShare);
        row.children = {weighted(main->node, share), weighted(std::move(support), 1 - share)};
        return page;
    }
    if (main)
        page.children.push_back(weighted(main->node, (1 - titleShare) * share));
    const double total = usualWeightIn(support) * static_cast<double>(support.children.size());
    for (const Node& row : support.children)
        page.children.push_back(
            weighted(row, (1 - titleShare) * (1 - share) * row.get(field::weight) / total));
    return page;
}

} // namespace inlay
