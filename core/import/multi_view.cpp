#include "core/import/multi_view.h"

#include "core/document/devices.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"
#include "core/document/fields/table.h"
#include "core/document/kinds.h"
#include "core/import/open.h"
#include "core/media/chart/leaf_chart.h"
#include "core/media/chart/request.h"
#include "core/media/marks/palette.h"
#include "core/media/text/text_drawing.h"
#include "core/support/limits.h"

#include <QFileInfo>

namespace inlay {
namespace {

constexpr double viewGap = 12;
constexpr double viewPageMargin = 16;
/// What Vega-Lite puts around a chart of its own, on both sides together.
constexpr double viewPadding = 10;
constexpr double headingSize = 20;
constexpr double subheadingSize = 13;

struct Block {
    Node node;
    Size size;
};

/// Each block gets the weight of its length. A single one needs no group.
Block inSequence(std::vector<Block> blocks, Flow flow) {
    if (blocks.size() == 1)
        return std::move(blocks.front());
    const bool down = flow == Flow::Vertical;
    Block group;
    group.node.set(field::flow, flow);
    group.node.set(field::gap, viewGap);
    double length = -viewGap;
    double breadth = 0;
    for (Block& block : blocks) {
        const double own = std::ceil(down ? block.size.h : block.size.w);
        length += own + viewGap;
        breadth = std::max(breadth, down ? block.size.w : block.size.h);
        block.node.set(field::weight, own);
        group.node.children.push_back(std::move(block.node));
    }
    group.size = down ? Size{breadth, length} : Size{length, breadth};
    return group;
}

/// Makes the nodes for the tree that resources/chart/split.js gives.
class GridBuilder {
public:
    GridBuilder(const Node& leaf, const QColor& paper) : leaf_(leaf), isDark_(isDark(paper)) {}

    Block build(const QJsonValue& tree) const {
        if (!tree["children"].isArray())
            return view(tree);
        const auto columns = static_cast<std::size_t>(std::max(tree["columns"].toInt(), 1));
        std::vector<std::vector<Block>> table;
        for (const QJsonValue child : tree["children"].toArray()) {
            if (table.empty() || table.back().size() == columns)
                table.emplace_back();
            table.back().push_back(build(child));
        }

        const double width = sizeIn(tree["size"]).w;
        std::vector<Block> rows;
        if (const QString title = tree["title"].toString(); !title.isEmpty())
            rows.push_back(caption("title", title, headingSize, width));
        if (const QString subtitle = tree["subtitle"].toString(); !subtitle.isEmpty())
            rows.push_back(caption("subtitle", subtitle, subheadingSize, width));
        for (std::vector<Block>& row : table)
            rows.push_back(inSequence(std::move(row), Flow::Horizontal));
        return inSequence(std::move(rows), Flow::Vertical);
    }

private:
    Block view(const QJsonValue& tree) const {
        Node node;
        node.copyFrom(
            leaf_, std::tuple_cat(std::tuple(field::source, field::chartSpec, field::params, field::gridInk),
                                  field::readingFields));
        const int number = tree["view"].toInt() + 1;
        node.set(field::chartView, number);
        node.id = tree["id"].toString(QString("view-%1").arg(number));
        if (const QString name = tree["name"].toString(); !name.isEmpty())
            node.set(field::name, name.simplified());
        const Size size = sizeIn(tree["size"]);
        return {node, {size.w + viewPadding, size.h + viewPadding}};
    }

    Block caption(const QString& id, const QString& text, double fontSize, double width) const {
        Node node;
        node.id = id;
        node.set(field::text, text);
        node.set(field::fontSize, fontSize);
        node.set(field::align, Align::Left);
        if (fontSize == headingSize)
            node.set(field::fontWeight, 700);
        if (isDark_)
            node.set(field::color, Qt::white);
        return {node, {width, measureText({text}, textStyleOf(node), width).h}};
    }

    const Node& leaf_;
    bool isDark_;
};

} // namespace

std::optional<ViewGrid> splitIntoViews(const Node& leaf, const Document& document, MediaLibrary& media,
                                       const std::stop_token& stop) {
    if (!isChart(leaf) || leaf.has(field::chartView))
        return std::nullopt;
    Sources sources(media.files, document);
    const QJsonObject spec = wholeChartOf(leaf, sources).spec;
    if (!spec.contains("concat") && !spec.contains("hconcat") && !spec.contains("vconcat"))
        return std::nullopt;
    const auto views = loadChartViews(leaf, {media, sources, stop});
    if (views->parts.size() < 2)
        return std::nullopt;

    const QColor paper = field::background.read(views->background);
    Block grid = GridBuilder(leaf, paper).build(views->tree);
    grid.node.id = leaf.id;
    grid.node.copyFrom(leaf, std::tuple(field::name, field::weight, field::frame, field::rotation, field::pin,
                                        field::locked));
    return ViewGrid{std::move(grid.node), grid.size, paper};
}

Document openViews(const QString& path, MediaLibrary& media) {
    Document document = openFile(path, media);
    const std::vector<Node>& leaves = document.root.children;
    const bool isTheChart =
        leaves.size() == 1 && QFileInfo(leaves.front().get(field::source)) == QFileInfo(path);
    std::optional<ViewGrid> grid =
        isTheChart ? splitIntoViews(leaves.front(), document, media) : std::nullopt;
    if (!grid)
        return document;

    document.root = std::move(grid->group);
    QSet<QString> taken;
    assignIds(document.root, taken);
    const auto side = [](double length) {
        return std::min<double>(std::ceil(length) + 2 * viewPageMargin, limits::pageSide);
    };
    document.setPageSize({side(grid->size.w), side(grid->size.h)});
    document.page.set(field::pageMargin, viewPageMargin);
    document.page.set(field::background, grid->background);
    const std::vector<Device> presets = devicePresets();
    putDevice(document, presets.at(0));
    putDevice(document, presets.at(1));
    return document;
}

} // namespace inlay
