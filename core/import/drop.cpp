#include "core/import/drop.h"

#include "core/compose/cells.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/fields/table.h"
#include "core/document/margins.h"
#include "core/import/first_layout.h"
#include "core/import/graphic.h"
#include "core/import/multi_view.h"
#include "core/import/open.h"
#include "core/media/picture.h"
#include "core/media/table/table.h"
#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/parallel.h"

#include <QCollator>
#include <QDir>

namespace inlay {
namespace {

constexpr Size unreadableSize{320, 240};
constexpr double gapBetweenNewcomers = 24;
/// The most of a hand arrangement's width and height that one newcomer takes.
constexpr double framedShare = 0.4;

QStringList filesIn(const QStringList& paths) {
    QCollator byName(QLocale::English);
    byName.setNumericMode(true);
    QStringList files;
    for (const QString& path : paths) {
        const QFileInfo info(path);
        if (!info.isDir()) {
            files.append(info.absoluteFilePath());
            continue;
        }
        const QDir folder(path);
        QStringList names = folder.entryList(QDir::Files);
        std::sort(names.begin(), names.end(), byName);
        for (const QString& name : names) {
            // Other JSON files in a folder, like its tables, are most likely the charts' data.
            if (isPictureFile(name) || name.endsWith(".vl.json", Qt::CaseInsensitive))
                files.append(folder.absoluteFilePath(name));
        }
    }
    return files;
}

/// So many pictures are better packed than put in rows.
bool arePlate(std::span<const Newcomer> newcomers) {
    constexpr std::size_t fewestOnPlate = 10;
    return newcomers.size() >= fewestOnPlate && std::ranges::all_of(newcomers, [](const Newcomer& each) {
               return isPictureFile(each.node.get(field::source));
           });
}

/// Pictures that come with one table are a plate, which that table describes.
void adoptTable(Node& plate, std::vector<Newcomer>& newcomers) {
    const auto hasTable = [](const Newcomer& each) { return isTableFile(each.node.get(field::table)); };
    if (std::ranges::count_if(newcomers, hasTable) != 1)
        return;
    std::vector<Newcomer> pictures;
    std::ranges::remove_copy_if(newcomers, std::back_inserter(pictures), hasTable);
    if (plate.get(field::layout) != Layout::Pack && !arePlate(pictures))
        return;
    plate.set(field::table, std::ranges::find_if(newcomers, hasTable)->node.get(field::table));
    newcomers = std::move(pictures);
}

void addAll(Node& group, std::vector<Newcomer> newcomers) {
    for (Newcomer& newcomer : newcomers) {
        if (group.get(field::layout) == Layout::Pack)
            allowForShadows(newcomer.node);
        group.children.push_back(std::move(newcomer.node));
    }
}

/// Makes many pictures one newcomer, a packing.
void gatherPlate(std::vector<Newcomer>& newcomers, Size size) {
    Node plate;
    adoptTable(plate, newcomers);
    if (!arePlate(newcomers))
        return;
    plate.set(field::layout, Layout::Pack);
    addAll(plate, std::exchange(newcomers, {}));
    newcomers.push_back({std::move(plate), size});
}

Newcomer readSource(const QString& path, MediaLibrary& media, const std::stop_token& stop) {
    Node leaf;
    leaf.set(field::source, path);
    try {
        if (const auto grid = splitIntoViews(leaf, blankDocument(), media, stop))
            return {grid->group, grid->size};
        return {leaf, openFile(path, media).pageSize(), QFileInfo(path).size()};
    } catch (const InputError&) {
        return {leaf, unreadableSize};
    }
}

double aspectOf(const Newcomer& newcomer) {
    constexpr double extreme = 4;
    // A chart takes its cell's shape, whatever size its file gives, and reads best lying down.
    constexpr double narrowestChart = 1.3;
    const bool stretches = !isPictureFile(newcomer.node.get(field::source));
    return std::clamp(newcomer.size.w / newcomer.size.h, stretches ? narrowestChart : 1 / extreme, extreme);
}

void addFramed(Node& root, std::vector<Newcomer> newcomers, const Destination& destination) {
    const Box area = Box::of(destination.size);
    const double share = std::min(1.0, framedShare * std::sqrt(static_cast<double>(newcomers.size())));
    const Box room = Box::around(destination.point.value_or(area.centre()), area.size() * share);
    const auto add = [&](Node node, const Box& frame) {
        node.remove(field::weight);
        node.set(field::frame, frame);
        appendNode(root, destination.id, std::move(node));
    };
    if (newcomers.size() == 1) {
        Newcomer& only = newcomers.front();
        const bool fits = only.size.w <= room.w && only.size.h <= room.h;
        const bool keepsSize = only.node.kind() == NodeKind::Text || (fits && only.size.w > room.w / 2);
        add(std::move(only.node),
            keepsSize ? Box::around(room.centre(), only.size) : fitted(only.size, room));
        return;
    }
    const Node rows = arrangeInRows(std::move(newcomers), room.size());
    for (const Cell& row : cellsOf(rows, room.size())) {
        const Vec2 corner = room.origin() + row.pose.box.origin();
        if (!row.node->isGroup())
            add(*row.node, row.pose.box.translated(room.origin()));
        for (const Cell& cell : cellsOf(*row.node, row.pose.box.size()))
            add(*cell.node, cell.pose.box.translated(corner));
    }
}

void fillEmptyPage(Document& document, std::vector<Newcomer> newcomers) {
    const Size page = document.pageSize();
    if (!document.page.has(field::pageMargin))
        document.page.set(field::pageMargin, usualMarginOf(page));
    const bool several = newcomers.size() > 1;
    Node& first = newcomers.front().node;
    if (!several && first.isGroup() && first.get(field::layout) == Layout::Pack) {
        first.id = document.root.id;
        first.remove(field::frame);
        document.root = std::move(first);
        return;
    }
    const Size area = paddedArea(page, document.page.get(field::pageMargin)).size();
    Node rows = several                   ? firstLayoutOf(std::move(newcomers), area)
                : first.has(field::table) ? withHeading(std::move(first), page)
                                          : arrangeInRows(std::move(newcomers), page);
    document.root.set(field::flow, Flow::Vertical);
    document.root.set(field::gap, rows.get(field::gap));
    for (Node& row : rows.children)
        appendNode(document.root, document.root.id, std::move(row));
    if (several && document.root.get(field::layout) == Layout::Grid) {
        document.root.set(field::layout, Layout::Content);
        document.root.set(field::fit, Fit::Fill);
    }
}

} // namespace

std::vector<Newcomer> readDropped(const QStringList& paths, MediaLibrary& media,
                                  const std::stop_token& stop) {
    const QStringList files = filesIn(paths);
    if (files.isEmpty())
        throw InputError(paths.join(", "), "there are no pictures or charts in it");
    if (files.size() > limits::inkElements)
        throw InputError(paths.front(), QString("%1 files are past the limit of %2 in one layout")
                                            .arg(files.size())
                                            .arg(limits::inkElements));
    std::vector<Newcomer> newcomers(static_cast<std::size_t>(files.size()));
    forEachInParallel(newcomers.size(), [&](std::size_t i) {
        throwIfStopped(stop);
        const QString& path = files[static_cast<qsizetype>(i)];
        newcomers[i] = isDataFile(path, media) ? readGraphic(path, media) : readSource(path, media, stop);
    });
    return newcomers;
}

Node arrangeInRows(std::vector<Newcomer> newcomers, Size size) {
    double total = 0;
    for (const Newcomer& newcomer : newcomers)
        total += aspectOf(newcomer);
    // A row too many looks better than slivers do.
    constexpr double lean = 0.15;
    const double rowCount = std::max(1.0, std::round(std::sqrt(total * size.h / size.w) + lean));
    const double gap = std::min(gapBetweenNewcomers, std::round(size.h / rowCount / 8));

    Node grid;
    grid.set(field::gap, gap);
    double passed = 0;
    int lastRow = -1;
    for (Newcomer& newcomer : newcomers) {
        const double aspect = aspectOf(newcomer);
        const int row = static_cast<int>((passed + aspect / 2) / total * rowCount);
        if (std::exchange(lastRow, row) != row) {
            Node& added = grid.children.emplace_back();
            added.set(field::flow, Flow::Horizontal);
            added.set(field::gap, gap);
        }
        passed += aspect;
        newcomer.node.set(field::weight, std::round(aspect * 100) / 100);
        grid.children.back().children.push_back(std::move(newcomer.node));
    }
    for (Node& row : grid.children) {
        if (row.children.size() == 1) {
            row = Node(row.children.front());
            row.remove(field::weight);
        }
    }
    return grid;
}

QStringList addNewcomers(Document& document, std::vector<Newcomer> newcomers,
                         const Destination& destination) {
    Node& root = document.root;
    const bool found = findNode(root, destination.id) && !destination.size.empty();
    const Destination place = found ? destination : Destination{root.id, document.pageSize()};
    Node& host = *findNode(root, place.id);
    const Layout layout = host.get(field::layout);
    const auto isLeaf = [](const Newcomer& each) { return !each.node.isGroup(); };
    const bool takesEach =
        !place.part && host.isGroup() &&
        (layout == Layout::Pack || (layout == Layout::Treemap && std::ranges::all_of(newcomers, isLeaf)));
    if (!takesEach)
        gatherPlate(newcomers, place.size);
    else if (layout == Layout::Pack)
        adoptTable(host, newcomers);

    QSet<QString> taken = idsIn(root);
    QStringList ids;
    for (Newcomer& newcomer : newcomers) {
        assignIds(newcomer.node, taken);
        ids.append(newcomer.node.id);
    }

    if (newcomers.empty())
        return ids;
    if (takesEach) {
        addAll(host, std::move(newcomers));
    } else if (isEmptyCell(root) && root.get(field::layout) != Layout::Free) {
        fillEmptyPage(document, std::move(newcomers));
        ids.removeIf([&root](const QString& id) { return findNode(root, id) == nullptr; });
    } else if (!place.part && isHandArranged(host)) {
        addFramed(root, std::move(newcomers), place);
    } else {
        Node node = arrangeInRows(std::move(newcomers), place.size);
        if (node.children.size() == 1)
            node = Node(node.children.front());
        if (place.part)
            placeInCell(root, place.id, *place.part, std::move(node));
        else
            appendNode(root, place.id, std::move(node));
    }
    return ids;
}

} // namespace inlay
