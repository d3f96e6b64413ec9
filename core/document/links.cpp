#include "core/document/links.h"

#include "core/document/embedded.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/schema.h"

#include <QDir>

namespace inlay {

QStringList linkedFiles(const Document& document) {
    QStringList paths;
    Node root = document.root;
    changeLinks(root, [&](const QString& link) {
        if (!link.isEmpty() && !isEmbedded(link))
            paths << link;
        return link;
    });
    paths.removeDuplicates();
    return paths;
}

QMap<QString, QString> findMovedFiles(const QStringList& missing, const QString& old, const QString& found) {
    const QDir oldFolder = QFileInfo(old).dir();
    const QDir newFolder = QFileInfo(found).dir();
    QHash<QString, int> namesakes;
    for (const QString& path : missing)
        ++namesakes[QFileInfo(path).fileName()];

    QMap<QString, QString> moves;
    for (const QString& path : missing) {
        const QString name = QFileInfo(path).fileName();
        const QString alike = QDir::cleanPath(newFolder.filePath(oldFolder.relativeFilePath(path)));
        if (QFileInfo(alike).isFile())
            moves.insert(path, alike);
        else if (namesakes[name] == 1 && QFileInfo(newFolder, name).isFile())
            moves.insert(path, newFolder.filePath(name));
    }
    moves.insert(old, found);
    return moves;
}

void relink(Document& document, const QMap<QString, QString>& moves) {
    changeLinks(document.root, [&](const QString& link) { return moves.value(link, link); });
}

void replaceFont(Document& document, const QString& family, const QString& substitute) {
    bool hasPictures = false;
    forEachNode(document.root, [&](Node& node) {
        hasPictures = hasPictures || node.kind() == NodeKind::Source;
        const QString first = node.get(field::font).section(',', 0, 0).remove('"').remove('\'').trimmed();
        if (node.kind() == NodeKind::Text && first == family)
            node.set(field::font, substitute);
    });
    if (hasPictures) {
        QJsonObject substitutes = document.settings.get(field::fontSubstitutes);
        substitutes.insert(family, substitute);
        document.settings.set(field::fontSubstitutes, substitutes);
    }
}

} // namespace inlay
