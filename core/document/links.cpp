#include "core/document/links.h"

#include "core/document/embedded.h"
#include "core/document/schema.h"

#include <QDir>

namespace inlay {

QStringList linksIn(Node root) {
    QStringList links;
    changeLinks(root, [&links](const QString& link) { return links.emplace_back(link); });
    links.removeDuplicates();
    return links;
}

QStringList linkedFiles(const Document& document) {
    QStringList paths = linksIn(document.root);
    paths.removeIf([](const QString& link) { return link.isEmpty() || isEmbedded(link); });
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

} // namespace inlay
