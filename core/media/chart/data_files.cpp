#include "core/media/chart/data_files.h"

#include "core/support/errors.h"
#include "core/support/file_io.h"

#include <QDir>
#include <QMimeDatabase>
#include <QStringDecoder>
#include <QUrl>

#include <algorithm>

namespace inlay {
namespace {

/// A chart may lie in a home folder, so the search for a web address's file has to end somewhere.
constexpr qsizetype searchedFolders = 500;

/// A folder that a chart may read.
struct DataFolder {
    QString path;
    bool linksAreRelative; ///< so that the document's copies follow it wherever it is saved

    QString linkTo(const QString& file) const {
        return QDir::cleanPath(linksAreRelative ? file : QDir(path).filePath(file));
    }
};

std::vector<DataFolder> dataFoldersOf(const QString& chartPath, const Sources& sources) {
    const DataFolder documents{sources.folder(), true};
    if (chartPath.isEmpty())
        return {documents};
    return {{QFileInfo(chartPath).path(), false}, documents};
}

bool isWebAddress(const QString& url) {
    return url.startsWith("//") || (url.contains("://") && !url.startsWith("file:"));
}

/// The nearest file of that name in the folder or below, as a link.
std::optional<QString> findOnDisk(const DataFolder& folder, const QString& name) {
    if (folder.path.isEmpty())
        return std::nullopt;
    QStringList queue{"."};
    for (qsizetype next = 0; next < std::min(queue.size(), searchedFolders); ++next) {
        const QString below = queue[next] + '/';
        const QDir directory(folder.path + '/' + below);
        if (QFileInfo(directory, name).isFile())
            return folder.linkTo(below + name);
        for (const QString& child :
             directory.entryList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Name))
            queue.append(below + child);
    }
    return std::nullopt;
}

std::optional<QString> findAmongCopies(const DataFolder& folder, const QString& name,
                                       const Sources& sources) {
    for (const QString& link : sources.copies().keys()) {
        const bool isBelow =
            folder.linksAreRelative ? QDir::isRelativePath(link) : link.startsWith(folder.path + '/');
        if (isBelow && QFileInfo(link).fileName() == name)
            return link;
    }
    return std::nullopt;
}

/// Where the link leads on disk, or nothing if that is nowhere.
std::optional<QString> fileAt(const QString& link, const Sources& sources) {
    if (sources.folder().isEmpty() && QDir::isRelativePath(link))
        return std::nullopt;
    const QString path = QDir(sources.folder()).filePath(link);
    return QFileInfo::exists(path) ? std::optional(path) : std::nullopt;
}

std::optional<QString> findLink(const DataFolder& folder, const QString& file, bool byName,
                                const Sources& sources) {
    if (byName) {
        const std::optional<QString> link = findOnDisk(folder, file);
        return link ? link : findAmongCopies(folder, file, sources);
    }
    const QString link = folder.linkTo(file);
    return fileAt(link, sources) || sources.copies().contains(link) ? std::optional(link) : std::nullopt;
}

bool mayRead(const QString& link, const std::vector<DataFolder>& folders, const Sources& sources) {
    // Without a file, the link leads to the document's own copy or to nothing.
    const std::optional<QString> path = fileAt(link, sources);
    return !path || std::ranges::any_of(
                        folders, [&](const DataFolder& folder) { return isInside(*path, folder.path); });
}

} // namespace

SourceFile readChartData(const QString& url, const QString& chartPath, Sources& sources) {
    const bool isWeb = isWebAddress(url);
    const QString file = isWeb                     ? QUrl(url).fileName()
                         : url.startsWith("file:") ? QUrl(url).toLocalFile()
                                                   : url;
    const std::vector<DataFolder> folders = dataFoldersOf(chartPath, sources);

    for (const DataFolder& folder : folders) {
        const std::optional<QString> link = findLink(folder, file, isWeb, sources);
        if (!link)
            continue;
        if (!mayRead(*link, folders, sources))
            throw InputError(url,
                             "a chart may read only files in its own or its document's folder and below");
        return sources.read(*link);
    }

    // Asking for it has the place watched, so that the chart is drawn when the file arrives.
    sources.tryRead(folders.front().linkTo(file));
    if (!isWeb)
        throw InputError(url, "there is no such data file");
    sources.tryRead(folders.front().linkTo("data/" + file));
    throw InputError(url,
                     QString("Inlay never uses the network; put \"%1\" in the chart's folder").arg(file));
}

QString dataText(const SourceFile& file) {
    QStringDecoder decode(QStringConverter::encodingForData(file.bytes).value_or(QStringConverter::Utf8));
    const QString text = decode(file.bytes);
    return decode.hasError() ? QString::fromLatin1(file.bytes) : text;
}

QString pictureUrl(const SourceFile& file) {
    const QString type = QMimeDatabase().mimeTypeForFileNameAndData(file.path, file.bytes).name();
    if (!type.startsWith("image/"))
        throw InputError(file.path, "not a picture");
    return "data:" + type + ";base64," + file.bytes.toBase64();
}

} // namespace inlay
