#include "app/cli/data_flags.h"
#include "app/cli/verbs.h"
#include "core/compose/pack/order.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "core/document/fields/table.h"
#include "core/media/picture.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"
#include "core/support/limits.h"
#include "core/support/parallel.h"

#include "core/compose/pack/captions.h"
#include "core/import/word_cloud.h"
#include <QDir>

namespace inlay {
namespace {

struct PictureFile {
    QString path;
    bool inFolder;
};

/// The shape may lie in the folder that fills it.
std::vector<PictureFile> listPictures(const QStringList& paths, const QString& shape) {
    std::vector<PictureFile> files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files.push_back({absolutePathOf(path), false});
            continue;
        }
        for (const QFileInfo& entry : QDir(path).entryInfoList(QDir::Files, QDir::Name)) {
            if (const QString link = absolutePathOf(entry.filePath()); isPictureFile(link) && link != shape)
                files.push_back({link, true});
        }
    }
    if (std::ssize(files) > limits::inkElements)
        throw InputError(paths.front(), QString("%1 pictures are past the limit of %2 in one pack layout")
                                            .arg(files.size())
                                            .arg(limits::inkElements));
    return files;
}

/// One that is unreadable is skipped if it only lay in a folder. If it was named, composing refuses it.
void addPictures(Node& group, const QStringList& paths, MediaLibrary& media) {
    const std::vector<PictureFile> files = listPictures(paths, group.get(field::shape));
    std::vector<Node> pictures(files.size());
    std::vector<QString> faults(files.size());
    Sources sources(media.files, blankDocument());
    forEachInParallel(files.size(), [&](std::size_t i) {
        pictures[i].set(field::source, files[i].path);
        allowForShadows(pictures[i]);
        try {
            if (files[i].inFolder)
                loadPicture(files[i].path, cutOutOptionsOf(pictures[i]), sources, media.cache);
        } catch (const InputError& error) {
            faults[i] = error.message();
        }
    });
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (faults[i].isEmpty())
            group.children.push_back(std::move(pictures[i]));
        else
            report("warning: skipped " + faults[i]);
    }
    if (group.children.empty())
        throw InputError(paths.join(", "), "there are no pictures to pack");
    QSet<QString> taken;
    group.id.clear();
    assignIds(group, taken);
}

Node& elementNamed(Node& group, const QString& flag, const QString& id) {
    const auto found = std::ranges::find(group.children, id, &Node::id);
    if (found == group.children.end())
        throw InputError("--" + flag,
                         QString("no picture has the id \"%1\"; an id is a file's stem").arg(id));
    return *found;
}

std::vector<std::pair<QString, Vec2>> readPins(const Arguments& arguments) {
    std::vector<std::pair<QString, Vec2>> pins;
    for (const QString& text : arguments.texts("pin")) {
        if (!text.contains('='))
            throw UsageError(QString("--pin must be ID=X,Y, not \"%1\"").arg(text));
        pins.emplace_back(text.section('=', 0, -2), arguments.pair("pin", text.section('=', -1), ','));
    }
    return pins;
}

void applyOrder(const Arguments& arguments, Node& group) {
    if (!arguments.has("order"))
        return;
    QStringList terms = arguments.texts("order");
    terms.removeAll("similarity");
    group.set(field::order, terms);
    try {
        packing::readOrder(group);
    } catch (const InputError& error) {
        throw UsageError(error.message());
    }
}

void applyFlags(const Arguments& arguments, Node& group) {
    arguments.apply("fill", field::fill, group);
    arguments.apply("gap", field::minGap, group);
    arguments.apply("padding", field::padding, group);
    arguments.apply("rotate", field::rotate, group);
    arguments.apply("size-by", field::sizeBy, group);
    arguments.apply("seed", field::shuffle, group);
    arguments.apply("word", field::shapeWord, group);
    arguments.apply("font", field::font, group);
    arguments.apply("caption", field::captionBy, group);
    arguments.apply("caption-size", field::captionSize, group);
    arguments.apply("gutter", field::clusterGap, group);
    for (const auto& [flag, list] :
         {std::pair("cluster-by", field::clusterBy), {"cluster-first", field::clusterOrder}})
        if (arguments.has(flag))
            group.set(list, arguments.texts(flag));
    applyOrder(arguments, group);
    applyTableFlags(arguments, group);
    for (const auto& [flag, link] : {std::pair("shape", field::shape), {"data", field::table}})
        if (arguments.has(flag))
            group.set(link, absolutePathOf(arguments.text(flag)));
    for (const auto& [flag, option] : {std::pair("densest", field::densest),
                                       {"oval", field::oval},
                                       {"legend", field::orderLegend},
                                       {"numbers", field::captionNumbers},
                                       {"tint", field::clusterTint},
                                       {"size-key", field::sizeKey}})
        if (arguments.has(flag))
            group.set(option, true);
    if (arguments.has("numbers") && !arguments.has("caption"))
        group.set(field::captionBy, packing::fileCaptions);
    if (arguments.has("fill") && arguments.has("densest"))
        throw UsageError("give either --fill or --densest");
    if (int{arguments.has("shape")} + int{arguments.has("word")} + int{arguments.has("oval")} > 1)
        throw UsageError("give only one of --shape, --word and --oval");
}

Node readWordCloud(const Arguments& arguments, MediaLibrary& media) {
    constexpr NumberField top{"top", usualCloudWords, 1, limits::inkElements};
    Node settings;
    applyTableFlags(arguments, settings);
    arguments.apply("top", top, settings);
    WordCounts counts = readWordCounts(absolutePathOf(arguments.text("words")), media, settings);
    Node cloud = wordCloudOf(counts, static_cast<int>(settings.get(top)));
    for (Node& word : cloud.children)
        arguments.apply("font", field::font, word);
    for (const QString& note : std::as_const(counts.notes))
        report(note);
    return cloud;
}

Document packDocument(const Arguments& arguments, MediaLibrary& media) {
    if (arguments.files().isEmpty() && !arguments.has("words"))
        throw UsageError("name some pictures, or a folder of them");
    if (!arguments.files().isEmpty() && arguments.has("words"))
        throw UsageError("give either pictures or --words");
    Document document = blankDocument();
    document.setPageSize(arguments.size("size").value_or(document.pageSize()));
    Node& group = document.root;
    group.set(field::layout, Layout::Pack);
    if (arguments.has("words"))
        group = readWordCloud(arguments, media);
    applyFlags(arguments, group);
    const auto pins = readPins(arguments);

    if (!arguments.has("words"))
        addPictures(group, arguments.files(), media);
    for (const auto& [id, point] : pins)
        elementNamed(group, "pin", id).set(field::pin, Box::of(document.pageSize()).shareAt(point));
    for (const QString& id : arguments.texts("upright"))
        elementNamed(group, "upright", id).set(field::upright, true);
    return document;
}

QList<QCommandLineOption> packOptions() {
    return {
        {"size", "The page.", "WxH"},
        {"fill", "Ink area over the container's. By default, what suits the shapes.", "0..1"},
        {"densest", "Search for the highest fill."},
        {"gap", "The least distance between inks.", "PX"},
        {"padding", "Room left around the container.", "PX"},
        {"shape", "Fill a picture's opaque pixels.", "FILE"},
        {"word", "Fill the letters of a word.", "TEXT"},
        {"oval", "Fill an oval."},
        {"font", "Of the word and the legend.", "FAMILY"},
        {"rotate", "Let elements turn this far either way.", "DEGREES"},
        {"upright", "Keep an element from turning. Repeatable.", "ID"},
        {"data", "A table whose first column holds the files' stems.", "TABLE"},
        {"size-by", "Make ink area follow a column, be equal, or be as drawn.", "COLUMN|equal|source"},
        {"pin", "Hold the centre of an element's box. Three or more suggest an order.", "ID=X,Y"},
        {"order",
         "Choose the order, once or twice: a feature or column, and right, left, down, up, outward, inward, "
         "clockwise, anticlockwise, to-sides, from-sides, to-top-and-bottom, from-top-and-bottom or "
         "clusters. \"similarity\" asks for none.",
         "FEATURE:DIRECTION"},
        {"legend", "Draw the order's axes or rings."},
        {"size-key", "Draw a key to the sizes."},
        {"caption", "Write a column, or the files' names, under the pictures.", "COLUMN|file"},
        {"caption-size", "The type of the captions.", "PX"},
        {"numbers", "Number the pictures, and set their captions in a key."},
        {"cluster-by", "Gather each category under a heading. Give two for clusters in clusters.", "COLUMN"},
        {"cluster-first", "Put this category before the others. Repeatable.", "NAME"},
        {"gutter", "The room between clusters.", "PX"},
        {"tint", "Give each cluster a background."},
        {"words", "Instead of pictures, pack the words of a text or a table, sized by their counts.", "FILE"},
        {"top", "How many of those words. By default, 100.", "N"},
        {"seed", "Another arrangement of the same plate.", "N"}};
}

} // namespace

Verb packVerb() {
    return {"pack", "FILE|FOLDER...", "Space cut-outs evenly, in the order that a few pins suggest",
            packOptions() + tableOptions(), packDocument};
}

} // namespace inlay
