#include "core/media/chart/data_files.h"

#include "core/media/bitmap/decode.h"
#include "core/media/table/encoding.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"

#include <QDir>
#include <QMimeDatabase>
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
    bool isOpen;           ///< or else only the document's copies of its files may be read

    QString linkTo(const QString& file) const {
        return QDir::cleanPath(linksAreRelative ? file : QDir(path).filePath(file));
    }
};

std::vector<DataFolder> dataFoldersOf(const QString& chartPath, const Sources& sources) {
    const DataFolder documents{sources.folder(), true, !sources.folder().isEmpty()};
    if (chartPath.isEmpty())
        return {documents};
    // A document that brings a chart's copy could claim any folder for it.
    const QFileInfo chart(chartPath);
    return {{chart.path(), false, chart.isFile()}, documents};
}

bool isWebAddress(const QString& url) {
    return url.startsWith("//") || (url.contains("://") && !url.startsWith("file:"));
}

/// The nearest file of that name in the folder or below, as a link.
std::optional<QString> findOnDisk(const DataFolder& folder, const QString& name) {
    if (!folder.isOpen)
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
    const QString below = sources.resolve(folder.linkTo(".")) + '/';
    for (const QString& path : sources.copies().keys()) {
        if (path.startsWith(below) && QFileInfo(path).fileName() == name)
            return folder.linkTo(path.sliced(below.size()));
    }
    return std::nullopt;
}

std::optional<QString> findLink(const DataFolder& folder, const QString& file, bool byName,
                                const Sources& sources) {
    if (byName) {
        const std::optional<QString> link = findOnDisk(folder, file);
        return link ? link : findAmongCopies(folder, file, sources);
    }
    const QString link = folder.linkTo(file);
    const QString path = sources.resolve(link);
    const bool isOnDisk = !folder.path.isEmpty() && QFileInfo::exists(path);
    return isOnDisk || sources.copies().contains(path) ? std::optional(link) : std::nullopt;
}

} // namespace

SourceFile readChartData(const QString& url, const QString& chartPath, Sources& sources) {
    const bool isWeb = isWebAddress(url);
    const QString file = isWeb                     ? QUrl(url).fileName()
                         : url.startsWith("file:") ? QUrl(url).toLocalFile()
                                                   : url;
    const std::vector<DataFolder> folders = dataFoldersOf(chartPath, sources);

    const auto mayRead = [&](const QString& link) {
        return std::ranges::any_of(folders, [&](const DataFolder& folder) {
            return folder.isOpen && isInside(sources.resolve(link), folder.path);
        });
    };
    for (const DataFolder& folder : folders) {
        const std::optional<QString> link = findLink(folder, file, isWeb, sources);
        if (!link)
            continue;
        if (mayRead(*link))
            return sources.read(*link);
        if (const std::optional<SourceFile> copy = sources.readCopy(*link))
            return *copy;
        throw InputError(url, "a chart may read only files in its own or its document's folder and below");
    }

    // Asking for it has the place watched, so that the chart is drawn when the file arrives.
    QStringList places{file};
    if (isWeb)
        places << "data/" + file;
    for (const QString& place : std::as_const(places)) {
        if (const QString link = folders.front().linkTo(place); mayRead(link))
            sources.tryRead(link);
    }
    if (!isWeb)
        throw InputError(url, "there is no such data file");
    throw InputError(url,
                     QString("Inlay never uses the network; put \"%1\" in the chart's folder").arg(file));
}

QString dataText(const SourceFile& file, const QString& encoding, QStringList& guesses) {
    return QString::fromUtf8(decodeText(file.bytes, encoding, file.path, guesses));
}

QString pictureUrl(const SourceFile& file) {
    const QString type = QMimeDatabase().mimeTypeForFileNameAndData(file.path, file.bytes).name();
    if (!type.startsWith("image/"))
        throw InputError(file.path, "not a picture");
    return dataUrl(type.toLatin1(), file.bytes);
}

} // namespace inlay
