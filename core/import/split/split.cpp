#include "core/import/split/split.h"

#include "core/document/embedded.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/import/split/pieces.h"
#include "core/media/bitmap/decode.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QRegularExpression>

namespace inlay {
namespace {

QString idFor(const QString& name) {
    static const QRegularExpression separators(R"([^\w]+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString id = name.toLower().split(separators, Qt::SkipEmptyParts).join('-');
    return id.isEmpty() ? "shape" : id;
}

/// `place` is where the whole picture lies in the group.
Node nodeFor(const Piece& piece, Size whole, const Box& place, Document& document) {
    Node node;
    node.id = idFor(piece.name);
    node.set(field::source, embedFile(document, node.id + '.' + piece.suffix, piece.bytes));
    node.set(field::frame, Transform(whole, {place}).map(Pose{piece.box}).box);
    if (!piece.name.isEmpty() && piece.name != node.id)
        node.set(field::name, piece.name);
    return node;
}

Node handArrangement(std::vector<Node> children) {
    Node group;
    group.set(field::layout, Layout::Free);
    group.children = std::move(children);
    return group;
}

QStringList adopt(Node& group, const Node& root) {
    QSet<QString> taken = idsIn(root);
    assignIds(group, taken);
    QStringList ids;
    forEachNode(group, [&](const Node& node) {
        if (!node.isGroup())
            ids << node.id;
    });
    return ids;
}

} // namespace

double gapFor(Size picture, const SplitOptions& options) {
    constexpr double shareOfLongSide = 0.004;
    return options.gap.value_or(shareOfLongSide * std::max(picture.w, picture.h));
}

void checkPieceCount(std::size_t count, const QString& path) {
    if (count > limits::inkElements) {
        throw InputError(path, QString("it would fall into %1 pieces, past the limit of %2")
                                   .arg(count)
                                   .arg(limits::inkElements));
    }
}

SplitPicture splitPicture(const QString& link, Sources& sources, const SplitOptions& options) {
    const SourceFile file = sources.read(link);
    const bool isBitmap = !inspectBitmap(file.bytes, file.path).format.isEmpty();
    SplitPicture split = isBitmap ? splitBitmap(file, options) : splitSvg(file, sources, options);
    if (split.pieces.size() + (split.backdrop ? 1 : 0) < 2 || split.pieces.empty())
        throw InputError(file.path, "it is all one piece, with no layers and no separate shapes");
    return split;
}

QStringList replaceByPieces(Document& document, const QString& id, Size cell, const SplitPicture& split) {
    Node* leaf = findNode(document.root, id);
    Node* parent = findParent(document.root, id);
    if (leaf == nullptr)
        return {};
    const Box place = fitted(split.size, Box::of(cell));
    Node group = handArrangement({});
    for (const Piece& piece : split.pieces)
        group.children.push_back(nodeFor(piece, split.size, place, document));

    if (parent != nullptr && parent->get(field::layout) == Layout::Pack) {
        QStringList ids = adopt(group, document.root);
        for (Node& piece : group.children)
            piece.remove(field::frame);
        const auto next = parent->children.erase(parent->children.begin() + (leaf - parent->children.data()));
        parent->children.insert(next, group.children.begin(), group.children.end());
        return ids;
    }

    const bool isAlone = parent == &document.root && parent->children.size() == 1;
    const bool isThePage = isAlone && !leaf->has(field::frame) && leaf->get(field::rotation) == 0 &&
                           place.area() > 0.999 * document.pageSize().area();
    if (isThePage && split.backdropColor.isValid()) {
        document.page.set(field::background, split.backdropColor);
    } else if (split.backdrop) {
        // The pieces keep a group to themselves, so that a layout can move them over the backdrop.
        group.set(field::frame, Box::of(cell));
        group.id = "artwork";
        group = handArrangement({nodeFor(*split.backdrop, split.size, place, document), group});
    }
    group.id = "pieces";
    QStringList ids = adopt(group, document.root);
    // The leaf becomes the group, and so keeps its id, its cell and what is anchored to it.
    Node& holder = isThePage ? document.root : *leaf;
    holder.remove(field::source);
    holder.remove(field::cutOut);
    holder.set(field::layout, Layout::Free);
    holder.children = std::move(group.children);
    return ids;
}

} // namespace inlay
